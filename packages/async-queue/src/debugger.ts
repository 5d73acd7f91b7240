import { PROPERTIES, readFirst } from '@lifofifo/common';
import type { Backing } from './options';

// What a debugger shows of a backing. Its own hook is asked first, since a heap's `at` has side effects.

type Hooked<T> = Backing<T> & {
  [PROPERTIES]?: (count?: number) => Record<number, unknown> | undefined;
};

/** What expanding the queue shows. */
export function propertiesOf<T>(backing: Hooked<T>): unknown {
  return backing[PROPERTIES] ? backing[PROPERTIES]() : readFirst(backing);
}

/** The first values for a label, or nothing if reading them may have side effects. */
export function firstForLabel<T>(backing: Hooked<T>, count: number): unknown[] | undefined {
  if (!backing[PROPERTIES]) return readFirst(backing, count);
  const { size } = backing;
  const given = backing[PROPERTIES](count);
  // A user's hook may ignore the count, or show something other than the values.
  const hasValues = given !== undefined && (size === 0 || 0 in given);
  return hasValues ? readFirst({ size, at: (index) => given[index] }, count) : undefined;
}
