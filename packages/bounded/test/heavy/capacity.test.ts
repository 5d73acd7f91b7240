import { collected } from '@lifofifo/testing';
import { kinds } from '../kinds';

describe.each(kinds)('the capacity of $name', ({ Class, order }) => {
  const create = (options, oldestFirst: unknown[]) => new Class(options, order(oldestFirst));
  const held = (bounded) => order(bounded.toArray());
  const overflow = 'evict';

  it('frees what it evicts', async () => {
    const bounded = create({ capacity: 3, overflow }, [{}, {}, {}]);
    const refs = held(bounded).map((value) => new WeakRef(value));
    bounded.capacity = 1;
    expect([await collected(refs), bounded.size]).toEqual([[true, true, false], 1]);
  });
});
