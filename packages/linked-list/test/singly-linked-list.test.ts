import { describeClass, describeConstruction, runBuilt } from '@lifofifo/testing';
import { SinglyLinkedList } from '../src';

describeClass('SinglyLinkedList', SinglyLinkedList, { add: 'append', remove: 'removeHead' });
describeConstruction('SinglyLinkedList', SinglyLinkedList);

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

it.each(['removing', 'clear'])('gives up the spare links of a long list after %s', (way) => {
  const bytesEach = runBuilt(({ SinglyLinkedList }, heap, way) => {
    const before = heap();
    const lists = Array.from({ length: 100 }, () => {
      const list = new SinglyLinkedList(Array(50_000).keys());
      while (list.size > (way === 'clear' ? 40_000 : 2)) list.removeHead();
      return way === 'clear' ? list.clear() : list;
    });
    return (heap() - before) / lists.length;
  }, way);
  expect(bytesEach).toBeLessThan(5000);
});
