import { type AsyncTask, type Item, randomInts, type Task } from '../workloads/task.js';
import { callsOf, type Fixture } from './calls.js';
import type { Subject } from './subjects.js';

/** A run is made about this long, so that reading the clock costs nothing beside it. */
const RUN_MS = 0.1;

export function newFixture(subject: Subject, size: number): Fixture {
  const values = Array.from(randomInts(size, 4 * size), (id): Item => ({ id }));
  const half = size >> 1;
  return { ...subject, values, half, middle: values[half], stranger: { id: -1 } };
}

/** Times one case. A run's checksum is the size, which every build must have kept. */
export async function taskOf(
  subject: Subject,
  name: string,
  call: string,
  size: number,
): Promise<Task | AsyncTask> {
  const step = callsOf(name)[call] as (collection: object, fixture: Fixture) => unknown;
  // Two in turn, and each result stored, so that no call can be hoisted out of the loop or dropped.
  const fixtures = [newFixture(subject, size), newFixture(subject, size)];
  const collections = fixtures.map(({ values }) => subject.make(values));
  const results: unknown[] = [step(collections[0], fixtures[0]), undefined];
  const checksum = (): number => {
    const { size, length } = collections[0] as { size?: number; length: number };
    return size ?? length;
  };

  let count = 2;
  const run = (): number => {
    for (let i = 0; i < count; i++) results[i & 1] = step(collections[i & 1], fixtures[i & 1]);
    return checksum();
  };
  const runAndWait = async (): Promise<number> => {
    for (let i = 0; i < count; i++) await step(collections[i & 1], fixtures[i & 1]);
    return checksum();
  };
  const task = { run: results[0] instanceof Promise ? runAndWait : run };

  await results[0];
  for (const end = performance.now() + 10; performance.now() < end;) {
    const began = performance.now();
    await task.run();
    if (performance.now() - began < RUN_MS / 2) count *= 2;
  }
  return { ...task, values: count } as Task | AsyncTask;
}
