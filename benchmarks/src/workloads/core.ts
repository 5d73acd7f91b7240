import type { Contender } from '../contenders.js';
import { filled, item, type Item, mix, type Task, type Workload } from './task.js';

function steady(contender: Contender, size: number, turns: number): Task {
  const { put, take } = contender;
  const collection = filled(contender, Math.max(size, 3));
  const run = (): number => {
    const c = collection;
    let sum = 0;
    for (let i = 0; i < turns; i++) {
      sum = mix(sum, take(c));
      sum = mix(sum, take(c));
      sum = mix(sum, take(c));
      put(c, item(i));
      put(c, item(i + 1));
      put(c, item(i + 2));
    }
    return sum;
  };
  return { run, values: turns * 3 };
}

/** Puts `size` values into what `next` gives and takes them all out, `times` over. */
function inAndOut(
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

/** The workloads that the targets are set on. */
export const CORE: Record<string, Workload> = {
  'steady-1k': (contender, scale) => steady(contender, 1000, scale(50_000)),
  'steady-2M': (contender, scale) => steady(contender, scale(2e6), scale(50_000)),
  'fill-drain-1M': (contender, scale) => inAndOut(contender, contender.create, scale(1e6), 1),
  'sawtooth-1k'(contender, scale) {
    const collection = contender.create();
    return inAndOut(contender, () => collection, 1000, scale(100));
  },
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
