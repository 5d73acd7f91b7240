import { ArrayQueue } from '@lifofifo/array-queue';
import { BoundedQueue } from '@lifofifo/bounded';
import { PriorityQueue } from '@lifofifo/priority-queue';
import { AsyncQueue } from '../src';
import { holding, outcomes, step, WAITS } from './support';

const refused = new Error('refused');
const picky = () =>
  new PriorityQueue({
    priority(value) {
      if (value === 'bad') throw refused;
      return 0;
    },
  });

/** Runs `hook` once, at the start of the next call of a method. */
function once(backing, method, hook) {
  backing[method] = (...args) => {
    delete backing[method];
    hook();
    return backing[method](...args);
  };
}

it('serves the values that were in it, even past the capacity', async () => {
  const queue = new AsyncQueue({ capacity: 1, backing: ArrayQueue.of(1, 2, 3) });
  const put = queue.put(4);
  expect([queue.size, queue.isFull()]).toEqual([3, true]);
  expect(await outcomes(queue.take(), queue.take(), put)).toEqual([1, 2, WAITS]);
  expect(await outcomes(queue.take(), put, queue.take())).toEqual([3, undefined, 4]);
});

it("takes a user's own stack", async () => {
  const items = [];
  const backing = {
    push: (value) => items.push(value),
    pop: () => items.pop(),
    get size() {
      return items.length;
    },
  };
  expect([...holding([1, 2], { backing }).drain()]).toEqual([2, 1]);
});

it('keeps the latest with an evicting backing', async () => {
  const backing = new BoundedQueue({ capacity: 2, overflow: 'evict' });
  expect(holding([1, 2, 3, 4], { backing }).toArray()).toEqual([3, 4]);
});

describe('a backing that throws', () => {
  it('fails the put, also when a consumer waits, who waits on', async () => {
    const queue = new AsyncQueue({ backing: picky() });
    const take = queue.take();
    expect(await outcomes(queue.put('bad'), take)).toEqual([refused, WAITS]);
    expect(() => queue.tryPut('bad')).toThrow(refused);
    expect(await outcomes(queue.put('good'), take)).toEqual([undefined, 'good']);
  });

  it('fails a waiting put, and not the take that made room, or the put behind', async () => {
    const queue = holding(['a'], { capacity: 1, backing: picky() });
    const puts = [queue.put('bad'), queue.put('b')];
    expect(await outcomes(queue.take(), ...puts)).toEqual(['a', refused, undefined]);
    expect(queue.toArray()).toEqual(['b']);
  });

  it.each([
    ['take', (queue) => queue.take()],
    ['step', (queue) => queue.values().next()],
  ])('fails the one %s, and the value goes to the next', async (_name, consume) => {
    const backing = new ArrayQueue();
    const queue = new AsyncQueue({ backing });
    const breakOnce = () =>
      once(backing, 'dequeue', () => {
        throw refused;
      });
    const waiting = [consume(queue), queue.take()];
    breakOnce();
    expect(await outcomes(queue.put('a'), ...waiting)).toEqual([undefined, refused, 'a']);
    queue.tryPut('b');
    breakOnce();
    expect(await outcomes(consume(queue), queue.take())).toEqual([refused, 'b']);
  });
});

describe('a backing that calls the queue back', () => {
  it('cannot take it past its capacity', async () => {
    const backing = new ArrayQueue();
    const queue = new AsyncQueue({ capacity: 1, backing });
    const inner = [];
    once(backing, 'enqueue', () => inner.push(queue.tryPut('b'), queue.put('c')));
    queue.tryPut('a');
    expect(await outcomes(...inner)).toEqual([false, WAITS]);
    expect([...queue.drain()]).toEqual(['a', 'c']);
  });

  it('cannot overtake a waiter', async () => {
    const backing = new ArrayQueue();
    const queue = new AsyncQueue({ backing });
    const takes = [queue.take()];
    once(backing, 'dequeue', () => takes.push(queue.take()));
    queue.tryPut('a');
    expect(await outcomes(...takes)).toEqual(['a', WAITS]);
  });

  it('loses no value by closing it', async () => {
    const backing = new ArrayQueue();
    const queue = new AsyncQueue({ backing });
    const takes = [queue.take(), queue.take()];
    once(backing, 'enqueue', () => queue.close('why'));
    expect(await outcomes(queue.put('a'), ...takes)).toEqual([undefined, 'a', 'why']);
  });

  it('loses no value by leaving the iterator that is being served', async () => {
    const backing = new ArrayQueue();
    const queue = new AsyncQueue({ backing });
    const iterator = queue.values();
    const next = iterator.next();
    once(backing, 'dequeue', () => iterator.return());
    queue.tryPut('a');
    expect(await next).toEqual(step('a'));
  });

  it('may put from onEvict', () => {
    const onEvict = (value) => value === 'keep' && queue.tryPut('kept');
    const backing = new BoundedQueue({ capacity: 2, overflow: 'evict', onEvict });
    const queue = new AsyncQueue({ backing });
    for (const value of ['keep', 'a', 'b']) queue.tryPut(value);
    expect(queue.toArray()).toEqual(['b', 'kept']);
  });
});
