import { describeClass } from '@lifofifo/testing';
import { SinglyLinkedList } from '../src';

describeClass(SinglyLinkedList);

it('shows its head and tail', () => {
  const list = new SinglyLinkedList<number>();
  expect([list.head, list.tail]).toEqual([undefined, undefined]);
  expect(list.append(2).prepend(1).append(3)).toBe(list);
  expect([list.head, list.tail]).toEqual([1, 3]);
});

it('appends at the right end after reverse() and rotate()', () => {
  const list = SinglyLinkedList.of(1, 2, 3);
  expect(list.reverse().append(4).toArray()).toEqual([3, 2, 1, 4]);
  expect(list.rotate(1).append(5).toArray()).toEqual([2, 1, 4, 3, 5]);
});
