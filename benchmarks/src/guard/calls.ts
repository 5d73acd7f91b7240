// What the guard times: the calls that programs make in loops. A case's name lists the members that it calls, joined by " + ", with any
// detail in brackets. A case runs on each class that has them all, and leaves the collection at its
// size.
import type { AsyncQueue } from '@lifofifo/async-queue';
import type { Collection, Deque, Queue, Stack } from '@lifofifo/contract';
import type { LinkedList, SinglyLinkedList } from '@lifofifo/linked-list';
import type { PriorityEntry, PriorityQueue } from '@lifofifo/priority-queue';
import type { Item } from '../workloads/task.js';
import type { Subject } from './subjects.js';

/** What a case has to work with, beside the collection. */
export interface Fixture extends Subject {
  /** What the collection held at first. */
  values: Item[];
  /** One of them, and its index there. */
  middle: Item;
  half: number;
  /** A value that it does not hold. */
  stranger: Item;
  /** For a case to keep between calls. */
  entry?: PriorityEntry<Item>;
}

export type Calls = Record<string, (collection: never, fixture: Fixture) => unknown>;

type Any = Collection<Item>;
type Q = Queue<Item>;
type S = Stack<Item>;
type D = Deque<Item>;
type List = LinkedList<Item>;
type Heap = PriorityQueue<Item>;
type Async = AsyncQueue<Item>;

function last<V>(values: Iterable<V>): V | undefined {
  let value: V | undefined;
  for (value of values);
  return value;
}

function refill(c: object, { values, add }: Fixture): void {
  for (let i = 0; i < values.length; i++) add(c, values[i]);
}

function takeAsMany(c: object, { values, take }: Fixture): void {
  for (let i = 0; i < values.length; i++) take(c);
}

/** For `AsyncQueue` too. */
const SHARED: Calls = {
  size: (c: Any) => c.size,
  isFull: (c: Async) => c.isFull(),
  peek: (c: Any) => c.peek(),
  toArray: (c: Any) => c.toArray(),
  'drain (and refill)': (c: Any, x) => (last(c.drain()), refill(c, x)),
};

// prettier-ignore
export const COLLECTIONS: Calls = {
  'constructor (from an array)': (_: Any, x) => x.make(x.values),
  clone: (c: Any) => c.clone(),
  'at (the middle)': (c: Any, x) => c.at(x.half),
  'includes (not found)': (c: Any, x) => c.includes(x.stranger),
  forEach: (c: Any, x) => c.forEach((value) => void (x.middle = value)),
  values: (c: Any) => last(c.values()),
  reversed: (c: D) => last(c.reversed()),
  rotate: (c: D, x) => c.rotate(x.half - 1),
  'remove (and add)': (c: D, x) => (c.remove(x.middle), x.add(c, x.middle)),
  'removeWhere (half, and add)': (c: D, x) => { c.removeWhere(({ id }) => id & 1); for (const value of x.values) if (value.id & 1) x.add(c, value); },
  'removeWhile (one, and add)': (c: Any, x) => { const { size } = c; x.add(c, x.functions.removeWhile(c, () => c.size === size)[0]); },
  'removeWhile (all, and refill)': (c: Any, x) => (x.functions.removeWhile(c, ({ id }) => id >= 0), refill(c, x)),
  'removeUpTo (half, and add)': (c: Any, x) => { for (const value of x.functions.removeUpTo(c, x.half)) x.add(c, value); },
  findIndex: (c: Any, x) => x.functions.findIndex(c, (value) => value === x.middle),
  'constructor (then fill and evict)': (_: Any, x) => refill(new x.Class({ capacity: 4, overflow: 'evict' }), x),

  'enqueue + dequeue': (c: Q) => c.enqueue(c.dequeue()!),
  'enqueue + dequeue (three at once)': (c: Q) => c.enqueue(c.dequeue()!, c.dequeue()!, c.dequeue()!),
  'push + pop (three at once)': (c: S) => c.push(c.pop()!, c.pop()!, c.pop()!),
  'enqueueAll + dequeue': (c: Q, x) => takeAsMany(c.enqueueAll(x.values), x),
  'push + pop': (c: S) => c.push(c.pop()!),
  'push + shift': (c: Item[]) => c.push(c.shift()!),
  'pushAll + pop': (c: S, x) => takeAsMany(c.pushAll(x.values), x),
  'duplicate + pop': (c: S) => c.duplicate().pop(),
  swap: (c: S) => c.swap(),
  rotateRight: (c: S) => c.rotateRight(3),

  'pushBack + popFront': (c: D) => c.pushBack(c.popFront()!),
  'pushFront + popBack': (c: D) => c.pushFront(c.popBack()!),
  set: (c: D, x) => c.set(x.half, x.middle),
  'removeAt + pushBack': (c: D, x) => c.pushBack(c.removeAt(x.half)!),
  slice: (c: D) => c.slice(1, -1),
  'splice (out and in)': (c: D, x) => c.splice(x.half, 0, c.splice(x.half, 1)[0]),
  'enqueueAll + splice (batches)': (c: D, x) => c.enqueueAll(x.values).splice(0, x.values.length),

  'append + removeHead': (c: SinglyLinkedList<Item>) => c.append(c.removeHead()!),
  'prepend + removeHead': (c: SinglyLinkedList<Item>) => c.prepend(c.removeHead()!),
  'prepend + removeTail': (c: List) => c.prepend(c.removeTail()!),
  'appendAll + removeHead': (c: List, x) => takeAsMany(c.appendAll(x.values), x),
  'insertAfter + removeNode': (c: List, x) => c.removeNode(c.insertAfter(c.headNode!, x.stranger)),
  moveToHead: (c: List) => c.moveToHead(c.tailNode!),
  moveToTail: (c: List) => c.moveToTail(c.headNode!),
  appendNode: (c: List) => c.appendNode(c.headNode!),
  hasNode: (c: List) => c.hasNode(c.headNode!),
  findNode: (c: List, x) => c.findNode((value) => value === x.middle),
  nodes: (c: List) => last(c.nodes()),

  'enqueueEntry + removeEntry': (c: Heap, x) => c.removeEntry(c.enqueueEntry(x.middle)),
  'enqueueEntry + dequeue': (c: Heap) => c.enqueueEntry(c.dequeue()!),
  'updateEntry (anywhere)': (c: Heap, x) => { const entry = entryIn(c, x); entry.value.id = (entry.value.id * 5 + 1) % x.values.length; return c.updateEntry(entry); },

};

/** The same entry each time, which at first is the front. */
const entryIn = (c: Heap, x: Fixture): PriorityEntry<Item> =>
  (x.entry ??= c.enqueueEntry(c.dequeue()!));

const ignore = (): void => {};

// prettier-ignore
const AWAITABLE: Calls = {
  'tryPut + tryTake': (c: Async) => c.tryPut(c.tryTake()!),
  'tryPut + take': async (c: Async) => c.tryPut(await c.take()),
  'put + take': async (c: Async) => c.put(await c.take()),
  'take + put (a take waits)': (_: Async, x) => { const c = new x.Class() as Async; return Promise.all([c.take(), c.put(x.middle)]); },
  'take + put (a put waits)': (_: Async, x) => { const c = new x.Class({ capacity: 1 }) as Async; return Promise.all([c.put(x.middle), c.put(x.middle), c.take()]); },
  'take (aborted)': (_: Async, x) => { const controller = new AbortController(); const take = (new x.Class() as Async).take(controller); controller.abort(0); return take.catch(ignore); },
  waitForValue: (c: Async) => c.waitForValue(),
  'values + tryPut (one step)': async (c: Async) => c.tryPut((await c.values().next()).value as Item),
  'close + values (a backlog)': async (_: Async, x) => { const c = x.make(x.values) as Async; c.close(); for await (const value of c) x.middle = value; },
};

/** The cases that run only on the classes that have some further member, which they do not call. */
export const ONLY_WITH: Record<string, string> = {
  'constructor (then fill and evict)': 'isFull',
  // The drop-in classes add one value a call.
  'enqueue + dequeue (three at once)': 'enqueueAll',
  'push + pop (three at once)': 'pushAll',
};

export function callsOf(subject: string): Calls {
  return { ...SHARED, ...(subject === 'AsyncQueue' ? AWAITABLE : COLLECTIONS) };
}

export function membersIn(call: string): string[] {
  return call.replace(/ \(.*/, '').split(' + ');
}
