import type { End } from './model';

/** The ends at which values go in and come out. A stack's top is its front. */
export interface Ends {
  addAt: End;
  removeAt: End;
}

/** What differs between a stack and a queue, so that the cases they share are written once. */
export interface Kind {
  name: 'Stack' | 'Queue' | 'Deque';
  add: 'push' | 'enqueue';
  addAll: 'pushAll' | 'enqueueAll';
  remove: 'pop' | 'dequeue';
  next: 'top' | 'front';
  /** The ways to add and remove one value. The first is that of `add` and `remove`. */
  ends: Ends[];
  /** The contents, in removal order, once `added` have gone in one by one. */
  after: (held: unknown[], added: unknown[]) => unknown[];
}

export const STACK: Kind = {
  name: 'Stack',
  add: 'push',
  addAll: 'pushAll',
  remove: 'pop',
  next: 'top',
  ends: [{ addAt: 'front', removeAt: 'front' }],
  after: (held, added) => [...added].reverse().concat(held),
};

export const QUEUE: Kind = {
  name: 'Queue',
  add: 'enqueue',
  addAll: 'enqueueAll',
  remove: 'dequeue',
  next: 'front',
  ends: [{ addAt: 'back', removeAt: 'front' }],
  after: (held, added) => held.concat(added),
};

export const DEQUE: Kind = {
  ...QUEUE,
  name: 'Deque',
  ends: [
    ...QUEUE.ends,
    { addAt: 'front', removeAt: 'back' },
    { addAt: 'back', removeAt: 'back' },
    { addAt: 'front', removeAt: 'front' },
  ],
};

/** Words for a test's name that tell a deque's ends apart. The usual ends need none. */
export function describeEnds(kind: Kind, ends: Ends): string {
  return ends === kind.ends[0] ? '' : ` (in at the ${ends.addAt}, out at the ${ends.removeAt})`;
}
