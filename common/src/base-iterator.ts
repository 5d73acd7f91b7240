import { makeOpaque } from './opaque';

/**
 * Gives an iterator class the runtime's iterator helpers, where it has them.
 *
 * Each `next` ends in a single `return { value, done }`: with one such literal, V8 inlines the step
 * into the loop and allocates no result.
 */
export abstract class BaseIterator<T> implements IterableIterator<T> {
  declare [Symbol.iterator]: () => this;

  abstract next(): IteratorResult<T>;
}

// ES2022 has no name for the prototype of all built-in iterators; it is two steps up from one.
Object.setPrototypeOf(
  BaseIterator.prototype,
  Object.getPrototypeOf(Object.getPrototypeOf([].keys())) as object,
);

makeOpaque(BaseIterator.prototype, 'Iterator');
