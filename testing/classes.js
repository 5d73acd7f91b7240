// The one table of our classes. The shared unit tests, e2e, the benchmark and the cost guard all read it.
// It imports nothing, so that any runtime can load it. The drop-in classes of `compat` are not in it.

const room = { capacity: 1e9 };

/** @type {import('./classes').OurClass[]} */
// prettier-ignore
export const CLASSES = [
  { name: 'ArrayQueue', package: 'array-queue', kind: 'queue', sizeCap: 4200 },
  { name: 'ArrayStack', package: 'array-stack', kind: 'stack', sizeCap: 4100 },
  { name: 'ArrayDeque', package: 'array-deque', kind: 'deque', sizeCap: 7200 },
  { name: 'LinkedQueue', package: 'linked-queue', kind: 'queue', sizeCap: 4000 },
  { name: 'LinkedStack', package: 'linked-stack', kind: 'stack', sizeCap: 4000 },
  { name: 'LinkedList', package: 'linked-list', kind: 'list', sizeCap: 7200 },
  { name: 'SinglyLinkedList', package: 'linked-list', kind: 'list', sizeCap: 7200 },
  { name: 'BoundedQueue', package: 'bounded', kind: 'queue', sizeCap: 7200, options: room },
  { name: 'BoundedStack', package: 'bounded', kind: 'stack', sizeCap: 7200, options: room },
  { name: 'BoundedDeque', package: 'bounded', kind: 'deque', sizeCap: 7200, options: room },
  { name: 'PriorityQueue', package: 'priority-queue', kind: 'queue', sizeCap: 7200, options: { priority: () => 0 } },
  { name: 'AsyncQueue', package: 'async-queue', kind: 'async', sizeCap: 7700 },
];

export const COLLECTIONS = CLASSES.filter(({ kind }) => kind !== 'async');

export const BACKINGS = COLLECTIONS.filter(({ kind }) => kind !== 'list');

export const METHODS = {
  queue: { add: 'enqueue', remove: 'dequeue' },
  deque: { add: 'enqueue', remove: 'dequeue' },
  stack: { add: 'push', remove: 'pop' },
  list: { add: 'append', remove: 'removeHead' },
  async: { add: 'tryPut', remove: 'tryTake' },
};

export function classNamed(name) {
  const found = CLASSES.find((each) => each.name === name);
  if (found) return found;
  throw new Error(`Add ${name} to the table in testing/classes.js.`);
}

export function construct({ options }, Class, values) {
  return options ? new Class(options, values) : new Class(values);
}
