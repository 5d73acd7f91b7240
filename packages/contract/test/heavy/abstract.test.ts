import { runBuilt } from '@lifofifo/testing';

it('removes more values by removeWhere() than a Set can hold', () => {
  const result = runBuilt(({ AbstractDeque }) => {
    const deque = new (class extends AbstractDeque {
      size = 2 ** 24 + 2;
      read = (index) => index;
      extractBack = () => --this.size;
    })();
    return [deque.removeWhere((n) => n > 0), deque.toArray()];
  });
  expect(result).toEqual([2 ** 24 + 1, [0]]);
});
