import type { Stack } from '@lifofifo/contract';
import type { Contender } from '../contenders.js';
import { item, type Item, type Task } from './task.js';

/** Each returns a value that depends on the result. The last two exist only on stacks. */
export const BULK: Record<string, (collection: Stack<Item>, source: Item[]) => Item | undefined> = {
  construction: (c, source) => (Reflect.construct(c.constructor, [source]) as Stack<Item>).peek(),
  toArray: (c) => c.toArray().at(-1),
  includes: (c) => item(Number(c.includes({ id: -1 }))),
  clone: (c) => c.clone().peek(),
  reverse: (c) => c.reverse().peek(),
  rotation: (c) => c.rotateRight(Math.floor(c.size / 3)).peek(),
};

export function bulk({ create }: Contender, operation: string, size: number): Task {
  const source: Item[] = [];
  for (let i = 0; i < size; i++) source.push(item(i));
  if (operation === 'slice') return { run: () => source.slice()[0].id, values: size };
  const collection = Reflect.construct((create() as object).constructor, [source]) as Stack<Item>;
  return { run: () => BULK[operation](collection, source)!.id, values: size };
}
