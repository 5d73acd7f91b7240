// Calls on a whole collection that no peer has in the same form.
import type { Stack } from '@lifofifo/contract';
import type { Contender } from '../contenders.js';
import { item, type Item, type Task } from './task.js';

/** Each returns a value that depends on the result. The last two exist only on stacks. */
export const SCALING: Record<string, (collection: Stack<Item>) => Item | undefined> = {
  includes: (c) => item(Number(c.includes({ id: -1 }))),
  clone: (c) => c.clone().peek(),
  reverse: (c) => c.reverse().peek(),
  rotation: (c) => c.rotateRight(Math.floor(c.size / 3)).peek(),
};

export function scalingTask({ create }: Contender, operation: string, size: number): Task {
  const source: Item[] = [];
  for (let i = 0; i < size; i++) source.push(item(i));
  const collection = Reflect.construct((create() as object).constructor, [source]) as Stack<Item>;
  return { run: () => SCALING[operation](collection)!.id, values: size };
}
