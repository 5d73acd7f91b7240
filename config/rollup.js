// Builds the package in the current folder, with an entry point for each of its exports.
import { readFileSync } from 'node:fs';
import { build, entriesOf } from './build.js';

const entries = entriesOf(JSON.parse(readFileSync('package.json', 'utf8')));

export default build({
  input: Object.fromEntries(entries.map(([, path]) => [path, `src/${path}.ts`])),
  sourceRoot: 'src',
  tsconfig: 'tsconfig.json',
  bundleSiblings: false,
});
