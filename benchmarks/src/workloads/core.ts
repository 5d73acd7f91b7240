import { type Contender, loadContender } from '../contenders.js';
import { type ContenderTask, filled, item, type Item, mix, randomInts, type Task } from './task.js';
import { defineWorkloads } from './workload.js';

/** Takes `k` out and puts `k` in, with `k` from 1 to 1,000, and as often under 32 as over. */
function bursts(contender: Contender, size: number, count: number): Task {
  const { put, take } = contender;
  const collection = filled(contender, Math.max(size, 1000));
  const lengths = randomInts(count, 10_000).map((n) => Math.round(1000 ** (n / 9999)));
  const run = (): number => {
    const c = collection;
    let sum = 0;
    for (let burst = 0; burst < count; burst++) {
      const k = lengths[burst];
      for (let i = 0; i < k; i++) sum = mix(sum, take(c));
      for (let i = 0; i < k; i++) put(c, item(burst + i));
    }
    return sum;
  };
  return { run, values: lengths.reduce((sum, k) => sum + k) };
}

function steady(contender: Contender, size: number, values: number): Task {
  const { put, take } = contender;
  const collection = filled(contender, size);
  const run = (): number => {
    let sum = 0;
    for (let i = 0; i < values; i++) {
      sum = mix(sum, take(collection));
      put(collection, item(i));
    }
    return sum;
  };
  return { run, values };
}

/** Puts `size` values into what `next` gives and takes them all out, `times` over. */
export function inAndOut(
  { put, take }: Contender,
  next: () => unknown,
  size: number,
  times: number,
): Task {
  const run = (): number => {
    let sum = 0;
    for (let time = 0; time < times; time++) {
      const c = next();
      for (let i = 0; i < size; i++) put(c, item(time + i));
      for (let i = 0; i < size; i++) sum = mix(sum, take(c));
    }
    return sum;
  };
  return { run, values: size * times };
}

/** Holds a steady size, round those at which `Array#shift` starts to copy. */
const STEADY_TASKS: Record<string, ContenderTask> = {
  'steady-100': (contender, scale) => steady(contender, 100, scale(1000)),
  'steady-10k': (contender, scale) => steady(contender, scale(10_000), scale(1000)),
  'steady-100k': (contender, scale) => steady(contender, scale(100_000), scale(1000)),
};

/** The basic shapes of work on a stack or a queue. */
const TASKS: Record<string, ContenderTask> = {
  'bursts-1k': (contender, scale) => bursts(contender, 1000, scale(1000)),
  'bursts-2M': (contender, scale) => bursts(contender, scale(2e6), scale(1000)),
  'fill-drain-1M': (contender, scale) => inAndOut(contender, contender.create, scale(1e6), 1),
  tiny: (contender, scale) => inAndOut(contender, contender.create, 8, scale(10_000)),
  'iterate-1M'(contender, scale) {
    const values = scale(1e6);
    const collection = filled(contender, values) as Iterable<Item>;
    const run = (): number => {
      let sum = 0;
      // A plain sum, since an array iterates bottom first and a stack top first.
      for (const value of collection) sum = (sum + value.id) | 0;
      return sum;
    };
    return { run, values };
  },
};

export const STEADY = defineWorkloads(
  loadContender,
  STEADY_TASKS,
  'Holds that many values; takes one out and puts one in.',
);

export const CORE = defineWorkloads(loadContender, TASKS, {
  'bursts-1k':
    'Holds that many values; takes k out and puts k in. k is seeded, from 1 to 1,000, and as often under 32 as over.',
  'bursts-2M':
    'Holds that many values; takes k out and puts k in. k is seeded, from 1 to 1,000, and as often under 32 as over.',
  'fill-drain-1M': 'Puts a million into a new collection, and takes them all out.',
  tiny: 'Puts 8 into a new collection and takes them out, over and over.',
  'iterate-1M': '`for…of` over a million values. Peers that are not iterable sit out.',
});
