import { range } from '@lifofifo/testing';
import { ArrayDeque } from '../src';

/** A deque of 0…size-1 whose front has travelled `offset` positions, in either direction. */
export function placed(offset: number, size: number) {
  const deque = new ArrayDeque<unknown>();
  for (let i = 0; i < offset; i++) deque.pushBack(i).popFront();
  for (let i = 0; i > offset; i--) deque.pushFront(i).popBack();
  return deque.enqueueAll(range(size));
}
