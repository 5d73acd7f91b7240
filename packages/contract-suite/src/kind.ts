/** What differs between a stack and a queue, so that the cases they share are written once. */
export interface Kind {
  name: 'Stack' | 'Queue' | 'Deque';
  add: 'push' | 'enqueue';
  addAll: 'pushAll' | 'enqueueAll';
  remove: 'pop' | 'dequeue';
  next: 'top' | 'front';
  /** The contents, in removal order, once `added` have gone in one by one. */
  after: (held: unknown[], added: unknown[]) => unknown[];
}

export const STACK: Kind = {
  name: 'Stack',
  add: 'push',
  addAll: 'pushAll',
  remove: 'pop',
  next: 'top',
  after: (held, added) => [...added].reverse().concat(held),
};

export const QUEUE: Kind = {
  name: 'Queue',
  add: 'enqueue',
  addAll: 'enqueueAll',
  remove: 'dequeue',
  next: 'front',
  after: (held, added) => held.concat(added),
};

export const DEQUE: Kind = { ...QUEUE, name: 'Deque' };
