// Many values at once: out to an array, in from an array, and a batch in and out.
import type { Collection, Queue, Stack } from '@lifofifo/contract';
import { type Contender, loadContender } from '../contenders.js';
import { filled, item, mix, type Scale, type Task } from './task.js';
import { defineWorkloads, type Workload } from './workload.js';

/** A contender's calls for many values. */
export interface Calls {
  from: (values: unknown[]) => unknown;
  /** In removal order. */
  toArray: (collection: unknown) => unknown[];
  putMany: (collection: unknown, values: unknown[]) => unknown;
  takeMany: (collection: unknown, count: number) => unknown[];
}

type Subject = Contender & Calls;

interface Listable {
  toArray: () => unknown[];
}

/** What a contender does unless it has a better way: its constructor, its `toArray`, and two loops. */
export function plainCalls({ create, put, take }: Contender): Calls {
  const Class = (create() as object).constructor as new (values: unknown[]) => unknown;
  return {
    from: (values) => new Class(values),
    toArray: (c) => (c as Listable).toArray(),
    putMany(c, values) {
      for (let i = 0; i < values.length; i++) put(c, values[i]);
    },
    takeMany(c, count) {
      const taken = new Array<unknown>(count);
      for (let i = 0; i < count; i++) taken[i] = take(c);
      return taken;
    },
  };
}

type OwnCalls = Partial<Calls>;

async function ours(putMany: Calls['putMany']): Promise<OwnCalls> {
  const { removeUpTo } = await import('@lifofifo/contract');
  return { putMany, takeMany: (c, count) => removeUpTo(c as Collection<unknown>, count) };
}

const OWN_CALLS: Record<string, () => OwnCalls | Promise<OwnCalls>> = {
  ArrayQueue: () => ours((c, values) => (c as Queue<unknown>).enqueueAll(values)),
  ArrayDeque: () => OWN_CALLS.ArrayQueue(),
  ArrayStack: () => ours((c, values) => (c as Stack<unknown>).pushAll(values)),
  'denque as a stack': () => ({ toArray: (c) => (c as Listable).toArray().reverse() }),
};

async function load(name: string): Promise<Subject> {
  const contender = await loadContender(name);
  return { ...contender, ...plainCalls(contender), ...(await OWN_CALLS[name]?.()) };
}

/** It reads the same in both directions, since stacks differ in which end of an array is the top. */
function palindrome(size: number): unknown[] {
  const values: unknown[] = [];
  for (let i = 0; i < size; i++) values.push(item(1 + Math.min(i, size - 1 - i)));
  return values;
}

/** Sets up one call on `size` values. The function that it returns makes the call, and gives one value. */
type Setup = (subject: Subject, size: number) => (time: number) => unknown;

const SIZES = [16, 200, 3000, 150_000, 1_000_000];

/** The call that each workload of this file times. */
const CALL_OF = new Map<string, string>();

function atEachSize(call: string, about: string, setup: Setup): Workload[] {
  const task =
    (fullSize: number) =>
    (subject: Subject, scale: Scale): Task => {
      const size = Math.min(fullSize, scale(1_000_000));
      const times = Math.ceil(scale(100_000) / size);
      const once = setup(subject, size);
      const run = (): number => {
        let sum = 0;
        for (let time = 0; time < times; time++) sum = mix(sum, once(time));
        return sum;
      };
      return { run, values: times * size };
    };
  const tasks = Object.fromEntries(SIZES.map((size) => [`${call}-${size}`, task(size)]));
  for (const workload of Object.keys(tasks)) CALL_OF.set(workload, call);
  return defineWorkloads(load, tasks, about);
}

export const TO_ARRAY = atEachSize(
  'toArray',
  'Copies that many values to an array, from a collection in which a third of them have been replaced.',
  (subject, size) => {
    const { put, take, toArray } = subject;
    const collection = filled(subject, size);
    for (let i = 0; i < size / 3; i++) put(collection, take(collection));
    return (time) => toArray(collection)[time % size];
  },
);

export const FROM_ARRAY = atEachSize(
  'from-array',
  'Constructs a collection from an array of that many values.',
  ({ from, take }, size) => {
    const values = palindrome(size);
    return () => take(from(values));
  },
);

export const BATCH = atEachSize(
  'batch',
  'Adds an array of that many values, and takes them into an array. Ours use `enqueueAll` or `pushAll`, and `removeUpTo`. A peer uses two loops, and an array of the right length.',
  ({ create, putMany, takeMany }, size) => {
    const collection = create();
    const values = palindrome(size);
    return (time) => {
      putMany(collection, values);
      return takeMany(collection, size)[time % size];
    };
  },
);

/** The call that one of these workloads times, such as `toArray`; `undefined` for any other workload. */
export function bulkCallOf(workload: string): string | undefined {
  return CALL_OF.get(workload);
}
