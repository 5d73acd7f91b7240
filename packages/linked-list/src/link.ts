/**
 * A node of a singly linked list: 40 bytes.
 *
 * This is a class and not an object literal. Once many objects of one literal have survived, V8
 * allocates all later ones in the old generation (pretenuring), so one long list would make every
 * later one about eight times slower.
 */
export class Link<T> {
  value: T;
  next: Link<T> | undefined;

  constructor(value: T, next: Link<T> | undefined) {
    this.value = value;
    this.next = next;
  }
}

/** The link `count` steps on from this one. */
export function skip<T>(link: Link<T>, count: number): Link<T> {
  while (count-- > 0) link = link.next!;
  return link;
}
