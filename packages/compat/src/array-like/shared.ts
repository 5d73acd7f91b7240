import { isIterable, show } from '@lifofifo/common';
import { define, showValues } from '../show-values';

export function valuesToPush<T>(name: string, values: Iterable<T> | null | undefined): Iterable<T> {
  if (values == null || isIterable(values)) return values ?? [];
  throw new TypeError(
    `new ${name}() takes an iterable, such as an array, but got ${show(values)}.`,
  );
}

/** Binds methods, a subclass's overrides included, without making them show as data. */
export function bind<K extends string>(
  target: Record<K, (...args: never[]) => unknown>,
  names: K[],
): void {
  for (const name of names) define(target, name, target[name].bind(target));
}

/**
 * The tag keeps Vue from wrapping an instance in a proxy, through which private fields cannot be
 * read.
 */
export function present(prototype: Iterable<unknown> & { length: number }, name: string): void {
  define(prototype, Symbol.toStringTag, name);
  showValues(prototype, name, ({ length }) => length);
}
