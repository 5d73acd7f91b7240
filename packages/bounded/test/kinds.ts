import { BoundedQueue, BoundedStack } from '../src';

/** `order` turns values listed oldest first into removal order, and back. */
export const kinds = [
  {
    name: 'BoundedQueue',
    Class: BoundedQueue,
    add: 'enqueue',
    addAll: 'enqueueAll',
    remove: 'dequeue',
    order: (values) => [...values],
  },
  {
    name: 'BoundedStack',
    Class: BoundedStack,
    add: 'push',
    addAll: 'pushAll',
    remove: 'pop',
    order: (values) => [...values].reverse(),
  },
];
