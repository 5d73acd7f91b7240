import { loadContender } from '../contenders.js';
import type { ContenderTask } from './task.js';
import { defineWorkloads } from './workload.js';

/**
 * Fills a square grid from its middle, breadth first. The values are small integers: the cells'
 * numbers.
 */
const floodFill: ContenderTask = ({ create, put, take }, scale) => {
  const side = Math.round(Math.sqrt(scale(1200 * 1200)));
  const seen = new Uint8Array(side * side);
  const run = (): number => {
    const pending = create();
    const first = (side >> 1) * (side + 1);
    let waiting = 0;
    let sum = 0;
    const reach = (cell: number): void => {
      if (seen[cell] === 1) return;
      seen[cell] = 1;
      put(pending, cell);
      waiting++;
    };
    seen.fill(0);
    for (reach(first); waiting > 0; waiting--) {
      const cell = take(pending) as number;
      const column = cell % side;
      sum = (3 * sum + cell) | 0;
      if (column > 0) reach(cell - 1);
      if (column < side - 1) reach(cell + 1);
      if (cell >= side) reach(cell - side);
      if (cell < seen.length - side) reach(cell + side);
    }
    return sum;
  };
  return { run, values: seen.length };
};

export const FLOOD_FILL = defineWorkloads(
  loadContender,
  { 'flood-fill': floodFill },
  'Fills a grid of 1,200 × 1,200 breadth first. The values are small integers.',
);
