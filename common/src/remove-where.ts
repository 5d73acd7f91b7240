import { checkFunction } from './arguments';
import { accepts } from './predicates';
import type { Watch } from './watch';

/** Storage that is read by index. */
interface Indexed<T> {
  readonly size: number;
  at(index: number): T | undefined;
}

/**
 * Asks `predicate` about each value, and then passes `remove` the indexes that it accepted, ascending.
 * Nothing moves until then, so the predicate may read the collection. Returns how many there were.
 */
export function removeWhere<T>(
  storage: Indexed<T>,
  watch: Watch,
  predicate: (value: T) => unknown,
  remove: (indexes: number[]) => void,
): number {
  checkFunction('removeWhere', predicate);
  const accepted: number[] = [];
  try {
    for (let index = 0; index < storage.size; index++) {
      if (accepts('removeWhere', predicate(storage.at(index) as T))) accepted.push(index);
      watch.check();
    }
  } finally {
    // Remove them even if the predicate threw, but not after a change: the indexes would name other
    // values.
    if (accepted.length > 0 && !watch.expired) remove(accepted);
  }
  return accepted.length;
}
