import { runBuilt } from '@lifofifo/testing';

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
