import { collected } from '@lifofifo/testing';
import { LinkedList } from '../../src';

describe('a node', () => {
  it.each(['removeNode', 'clear'])('keeps no other alive after %s()', async (method) => {
    const list = LinkedList.of({}, {}, {});
    const held = list.headNode!.next!;
    const others = [new WeakRef(held.prev!), new WeakRef(held.next!)];
    list[method](held);
    list.clear();
    expect(await collected(others)).toEqual([true, true]);
    expect(held.value).toEqual({});
  });
});
