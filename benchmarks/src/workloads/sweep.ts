import { loadContender } from '../contenders.js';
import { inAndOut } from './core.js';
import type { ContenderTask } from './task.js';
import { defineWorkloads } from './workload.js';

/** Powers of two and the sizes just above them, where storage is most likely to have a cliff. */
const SIZES = [3, 8, 9, 16, 17, 64, 65, 128, 257, 512, 1024, 1025, 2049, 3000, 4096, 5000, 20_000];

const sawtooth =
  (size: number): ContenderTask =>
  (contender, scale) => {
    const collection = contender.create();
    return inAndOut(contender, () => collection, size, Math.ceil(scale(100_000) / size));
  };

/** One long-lived collection that fills and drains in bursts, at each of seventeen sizes. */
export const SWEEP = defineWorkloads(
  loadContender,
  Object.fromEntries(SIZES.map((size) => [`sawtooth-${size}`, sawtooth(size)])),
  'Puts that many values into one long-lived collection and takes them out, over and over.',
);

/** The burst size of a workload of the sweep; `undefined` for any other. */
export function burstSizeOf(workload: string): number | undefined {
  return SIZES.find((size) => workload === `sawtooth-${size}`);
}
