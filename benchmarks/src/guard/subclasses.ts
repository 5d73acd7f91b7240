import type { Item } from '../workloads/task.js';

export type Class = (new (...args: unknown[]) => object) & { of: (...values: Item[]) => object };

type Base = new () => { load(values?: Iterable<Item>): void };

/**
 * A subclass of one of `contract`'s base classes, on a ring buffer. Its primitives are so cheap that
 * a call's time is mostly the base class's.
 */
export function subclassOf(Base: Class): Class {
  const isStack = 'push' in Base.prototype;
  return class extends (Base as unknown as Base) {
    #slots = new Array<Item>(8);
    #head = 0;
    #size = 0;

    constructor(values?: Iterable<Item>) {
      super();
      this.load(values);
    }

    get size(): number {
      return this.#size;
    }

    insert(value: Item): void {
      if (isStack) return this.insertFront(value);
      this.#makeRoom();
      this.write(this.#size++, value);
    }

    insertFront(value: Item): void {
      this.#makeRoom();
      this.#head = this.#slotOf(-1);
      this.#size++;
      this.write(0, value);
    }

    extract(): Item {
      const value = this.read(0);
      this.#head = this.#slotOf(1);
      this.#size--;
      return value;
    }

    extractBack(): Item {
      return this.read(--this.#size);
    }

    read(index: number): Item {
      return this.#slots[this.#slotOf(index)];
    }

    write(index: number, value: Item): void {
      this.#slots[this.#slotOf(index)] = value;
    }

    #slotOf(index: number): number {
      return (this.#head + index) & (this.#slots.length - 1);
    }

    /** Two copies of a full ring hold its values in order, from the same head. */
    #makeRoom(): void {
      if (this.#size === this.#slots.length) this.#slots = this.#slots.concat(this.#slots);
    }
  } as unknown as Class;
}
