export type End = 'front' | 'back';

/**
 * What a collection should hold, in removal order. Adding and removing at either end are O(1),
 * amortised, so that a long scenario costs no more than the collection under test does.
 *
 *   slots   [ . . a b c ]
 *                 ↑ head
 */
export class Model {
  private slots: unknown[];
  private head = 0;

  constructor(values: unknown[]) {
    this.slots = values.slice();
  }

  get size(): number {
    return this.slots.length - this.head;
  }

  peek(): unknown {
    return this.slots[this.head];
  }

  add(end: End, value: unknown): void {
    if (end === 'back') return void this.slots.push(value);
    if (this.head === 0) {
      // The copy in front is only room: each of its slots is overwritten before it is read.
      this.head = this.slots.length + 1;
      this.slots = this.slots.concat([value], this.slots);
    }
    this.slots[--this.head] = value;
  }

  /** The model must not be empty. */
  remove(end: End): unknown {
    return end === 'back' ? this.slots.pop() : this.slots[this.head++];
  }

  toArray(): unknown[] {
    return this.slots.slice(this.head);
  }
}
