// What the linked stack needs of the store, and the lists do not.
import { SinglyStore } from '../src/internal';

it.each([
  [2, [2, 3, 1, 'back']],
  [3, [1, 2, 3, 'back']],
])('pushes many values at the front, and reverses the first %i', (count, expected) => {
  const store = new SinglyStore();
  store.pushFrontAll([1, 2, 3]);
  store.reverse(count);
  store.pushBack('back');
  expect(store.toArray()).toEqual(expected);
});
