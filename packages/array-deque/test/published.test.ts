// e2e/test/frozen.test.ts compares the names with the release that closed the list.
import { range } from '@lifofifo/testing';
import { ArrayDeque } from '../src';
import {
  BaseDeque,
  NEW_STORE,
  reverse,
  rotate,
  STORE,
  Store,
  StoreIterator,
} from '../src/published';

it('lets a subclass make its own store, and reach it', () => {
  class Own extends Store<number> {}
  class Sub extends BaseDeque<number> {
    [NEW_STORE]() {
      return new Own();
    }
  }
  expect(new Sub()[STORE]).toBeInstanceOf(Own);
  expect(new ArrayDeque()).toBeInstanceOf(BaseDeque);
});

it('has the functions that version 1.1 of bounded calls', () => {
  const store = new Store<number>();
  store.pushAll(range(4));
  rotate(store, 1);
  reverse(store, 2);
  expect([...new StoreIterator(store)]).toEqual([2, 1, 3, 0]);
});
