import { isIterable, show } from '@lifofifo/contract/internal';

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
  for (const name of names) {
    const value = target[name].bind(target);
    Object.defineProperty(target, name, { value, writable: true, configurable: true });
  }
}
