import { AbstractQueue } from '@lifofifo/contract';

/** A ring buffer of unboxed numbers, which doubles when it is full. Each slot takes 8 bytes. */
export class Float64Queue extends AbstractQueue<number> {
  #slots = new Float64Array(16);
  #head = 0;
  #size = 0;

  constructor(values: Iterable<number> = []) {
    super();
    this.load(values);
  }

  get size(): number {
    return this.#size;
  }

  protected insert(value: number): void {
    // A Float64Array would silently turn anything else into a number.
    if (typeof value !== 'number') {
      throw new TypeError(`Expected a number, but got a ${typeof value}.`);
    }
    if (this.#size === this.#slots.length) this.#grow();
    this.#slots[(this.#head + this.#size++) % this.#slots.length] = value;
  }

  protected extract(): number {
    const value = this.read(0);
    this.#head = (this.#head + 1) % this.#slots.length;
    this.#size--;
    return value;
  }

  protected read(index: number): number {
    return this.#slots.at((this.#head + index) % this.#slots.length)!;
  }

  #grow(): void {
    const slots = new Float64Array(2 * this.#size);
    for (let index = 0; index < this.#size; index++) slots[index] = this.read(index);
    this.#slots = slots;
    this.#head = 0;
  }
}
