import { SinglyStore } from '../src/internal';

it('prepends many values, one after another, for the linked stack', () => {
  const store = new SinglyStore<number>();
  store.prependAll([1, 2, 3]);
  expect([store.toArray(), store.first(), store.last()]).toEqual([[3, 2, 1], 3, 1]);
});
