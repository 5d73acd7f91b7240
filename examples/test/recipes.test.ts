import { ArrayStack } from '@lifofifo/array-stack';
import { BoundedQueue } from '@lifofifo/bounded';
import { PriorityQueue } from '@lifofifo/priority-queue';
import { fail } from '@lifofifo/testing';
import { batcher } from '../src/batcher';
import { closeTag } from '../src/open-tags';
import { rateLimiter } from '../src/rate-limiter';
import { UndoHistory } from '../src/undo-history';

describe('rateLimiter', () => {
  it('still counts the first call that has not expired, and no refused one', () => {
    const allow = rateLimiter(2, 25);
    expect([5, 20, 29, 30, 31, 44, 45].map((now) => allow(now))).toEqual([
      ...[true, true, false],
      ...[true, false, false, true],
    ]);
  });

  it('reads the clock by default', () => {
    const allow = rateLimiter(1, 60_000);
    expect([allow(), allow()]).toEqual([true, false]);
  });
});

describe('batcher', () => {
  function setUp(lines: string[], onSend: (batch: string[]) => unknown = () => {}) {
    const sent: string[] = [];
    const { add, flush } = batcher(4, async (batch) => {
      const text = batch.join();
      await onSend(batch);
      sent.push(text);
    });
    lines.forEach(add);
    return { sent, add, flush };
  }

  it('counts bytes, keeps the line that does not fit, and sends a longer one alone', async () => {
    const { sent, flush } = setUp(['ab', 'é', 'c', 'too long', 'd']);
    await flush();
    expect(sent).toEqual(['ab,é', 'c', 'too long', 'd']);
  });

  it('settles a flush though lines keep arriving, and counts no separator', async () => {
    const { sent, add, flush } = setUp(['a', 'b', 'c', 'd', 'e'], () => add('more'));
    await flush();
    expect(sent).toEqual(['a,b,c,d', 'e']);
  });

  it('sends a failed batch again', async () => {
    let calls = 0;
    const { sent, flush } = setUp(['abc', 'def', 'g'], () => ++calls === 2 && fail());
    await expect(flush()).rejects.toThrow(RangeError);
    await flush();
    expect(sent).toEqual(['abc', 'def,g']);
  });

  it('sends each line once when flushes overlap, lines arrive and send empties its batch', async () => {
    const { sent, add, flush } = setUp(
      ['ab', 'cd'],
      (batch) => batch.splice(0)[0] === 'ab' && add('e'),
    );
    await Promise.all([flush(), flush()]);
    expect(sent).toEqual(['ab,cd', 'e']);
  });
});

it('closeTag closes the innermost match and what is inside it, and nothing for a stray name', () => {
  const open = new ArrayStack<string>().push('ul', 'li', 'ul', 'li', 'b');
  expect([closeTag(open, 'p'), closeTag(open, 'ul')]).toEqual([[], ['b', 'li', 'ul']]);
  expect(open.toArray()).toEqual(['li', 'ul']);
});

it('UndoHistory redoes what was undone, undefined too, until something new is set', () => {
  const history = new UndoHistory<number | undefined>(undefined, 5);
  for (const state of [1, 2]) history.set(state);
  const moves = ['undo', 'undo', 'undo', 'redo', 'redo', 'redo', 'undo'] as const;
  expect(moves.map((move) => history[move]())).toEqual([1, undefined, undefined, 1, 2, 2, 1]);
  history.set(3);
  expect([history.redo(), history.undo()]).toEqual([3, 1]);
});

it.each([
  ['an evicting', new BoundedQueue({ capacity: 1, overflow: 'evict' }, [2])],
  ['a priority', new PriorityQueue({ priority: Number }, [2])],
])(
  'is right that the front of %s queue can change between peek() and dequeue()',
  (_kind, queue) => {
    expect([queue.peek(), queue.enqueue(1).dequeue()]).toEqual([2, 1]);
  },
);
