// A threshold is a size at which a backing is likely to change its behaviour: to grow, to shrink,
// to compact or to start a block. The suite cannot see storage, so it tries powers of two and round
// numbers.
import { integers, MANY } from './values';

/** Each group is one test of each scenario, so that no test takes long on a slow backing. */
const GROUPS = [
  [...integers(32, 2), 40, 48, 50, 64, 96, 100, 128, 200, 250, 256],
  [500, 512, 1000, 1024],
  [2000, 2048, 4096],
  [5000],
  [8192],
  [10_000],
];

const THRESHOLDS = GROUPS.flat();

/**
 * The sizes to test, in groups: each threshold, and the sizes one below and one above it. `maxSize` counts
 * as a threshold, and no size is greater.
 */
export function sizesAroundThresholds(maxSize: number): number[][] {
  const groups = GROUPS.map((group) => group.filter((threshold) => threshold < maxSize));
  if (maxSize <= MANY) groups.push([maxSize]);
  return groups
    .map((group) => Array.from(new Set(group.flatMap((size) => [size - 1, size, size + 1]))))
    .map((sizes) => sizes.filter((size) => size <= maxSize))
    .filter((sizes) => sizes.length > 0);
}

/** How far the next threshold is above a size. It is 0 or less on a threshold and just past one. */
export function distanceToThreshold(size: number): number {
  return (THRESHOLDS.find((threshold) => threshold + 2 > size) ?? Infinity) - size;
}
