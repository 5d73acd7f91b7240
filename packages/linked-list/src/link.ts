/**
 * A node of a singly linked list: 40 bytes.
 *
 * A class, because V8 moves an object literal's allocations to the old generation for good once
 * many have survived: one long list would make every later one about eight times slower. The fields
 * are only declared, so that each is written once.
 */
export class Link<T> {
  declare readonly value: T;
  declare next: Link<T> | undefined;

  constructor(value: T, next: Link<T> | undefined) {
    this.value = value;
    this.next = next;
  }
}
