import { execFileSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const gc: () => void = runInNewContext('gc');

/** Collects garbage, and tells for each reference whether its object was freed. */
export async function collected(refs: WeakRef<object>[]): Promise<boolean[]> {
  // A WeakRef holds its object until the current job ends, and V8's background compiler holds a
  // closure, with its variables, until it is done with it.
  for (const pause of [0, 20, 50]) {
    await setTimeout(pause);
    gc();
  }
  return refs.map((ref) => ref.deref() === undefined);
}

/**
 * Runs a function against the current package's build, in a process of its own, clear of Jest's
 * heap and of coverage counters. It is sent as text, so it can use only its arguments: the
 * package's exports, a function that gives the live heap in bytes, and `input`.
 */
export function runBuilt<R>(body: (exports, heap: () => number, input) => R, input?: unknown): R {
  const script = `
    const read = () => (gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
    // The least of several readings, as a single one can be 200 KB too high.
    const heap = () => Math.min(read(), read(), read(), read());
    console.log(JSON.stringify((${body})(require('./dist/index.cjs'), heap, ${JSON.stringify(input)})));`;
  const args = ['--expose-gc', '--input-type=commonjs', '--eval', script];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}
