import { BoundedDeque, BoundedQueue, BoundedStack, CapacityError } from '../src';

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
    name: 'BoundedDeque',
    Class: BoundedDeque,
    add: 'enqueue',
    addAll: 'enqueueAll',
    remove: 'popFront',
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

/** The values of the CapacityError that `action` must throw. */
export function refused(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (error instanceof CapacityError) return error.values;
    throw error;
  }
  throw new Error('It was not refused.');
}
