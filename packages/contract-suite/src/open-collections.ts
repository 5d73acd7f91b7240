import { format, isObject } from './format';

/** The collections that the suite has received, and not yet disposed of. Without `dispose` it holds none. */
export class OpenCollections {
  private readonly dispose: ((collection: never) => void) | undefined;
  /** Oldest first, so that an original is disposed of before its clone. */
  private readonly open = new Set<object>();
  /** A faulty `clone()`, or a factory, may return a collection that the suite has had before. */
  private readonly received = new WeakSet<object>();

  constructor(dispose: ((collection: never) => void) | undefined) {
    this.dispose = dispose;
  }

  add(collection: unknown): void {
    if (this.dispose === undefined || !isObject(collection) || this.received.has(collection)) {
      return;
    }
    this.received.add(collection);
    this.open.add(collection);
  }

  close(collection: object): void {
    // It is called through a variable, so that the option does not get this object as its `this`.
    const { dispose } = this;
    try {
      if (this.open.delete(collection)) dispose!(collection as never);
    } catch (cause) {
      throw new Error(`The option dispose threw ${format(cause)}`, { cause });
    }
  }

  /** Closes every collection, whatever is thrown, and then throws the first of `errors` or of its own. */
  closeAll(errors: unknown[] = []): void {
    for (const collection of this.open) {
      try {
        this.close(collection);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
}
