// Times one import or require in this fresh process, and prints its milliseconds. It imports nothing else.
import { createRequire } from 'node:module';

const [how, name] = process.argv.slice(2);
const load: (name: string) => unknown =
  how === 'import' ? (name) => import(name) : createRequire(import.meta.url);

// The first packages of a process pay for starting the loaders. One of these is CommonJS, and the other
// has `exports` for both formats.
await load('cbuffer');
await load('yallist');

const began = performance.now();
await load(name);
console.log(performance.now() - began);
