// Who is measured against whom, and on what.
import { CORE, STEADY } from './workloads/core.js';
import { DEQUE } from './workloads/deque.js';
import { ENTRIES } from './workloads/entries.js';
import { COMPARATOR_HEAPS } from './workloads/heaps.js';
import { OTHER } from './workloads/other.js';
import { PRIORITY } from './workloads/priority.js';
import { SEARCH } from './workloads/search.js';

export interface Lineup {
  ours: string;
  workloads: string[];
  peers: string[];
  /** Rivals of other kinds, by the name of the kind. Each kind gets a ratio of its own. */
  apart?: Record<string, string[]>;
}

const GENERAL = Object.keys({ ...CORE, ...OTHER });

export const BACKINGS: Lineup[] = [
  {
    ours: 'ArrayQueue',
    workloads: GENERAL,
    peers: [
      'denque',
      'fast-fifo',
      '@blakeembrey/deque',
      'mnemonist Queue',
      'js-sdsl Queue',
      'js-sdsl Deque',
    ],
  },
  {
    ours: 'ArrayStack',
    workloads: GENERAL,
    peers: ['denque as a stack', 'mnemonist Stack'],
    apart: { Array: ['Array'] },
  },
  {
    ours: 'ArrayDeque',
    workloads: [...GENERAL, ...Object.keys(DEQUE).filter((name) => name !== 'batches')],
    peers: ['denque', '@blakeembrey/deque', 'double-ended-queue', 'js-sdsl Deque'],
  },
  { ours: 'LinkedQueue', workloads: GENERAL, peers: ['yocto-queue', 'queue-typescript'] },
  { ours: 'LinkedStack', workloads: GENERAL, peers: ['stack-typescript', 'yallist'] },
  {
    ours: 'PriorityQueue',
    workloads: Object.keys(PRIORITY),
    peers: [...COMPARATOR_HEAPS, 'flatqueue'],
  },
];

/** The other ways to use a `PriorityQueue`. */
export const HEAP_WAYS: Lineup[] = [
  {
    ours: 'PriorityQueue by compare',
    workloads: Object.keys(PRIORITY),
    peers: COMPARATOR_HEAPS,
    apart: { 'stable heaps': COMPARATOR_HEAPS.map((name) => `stable ${name}`) },
  },
  {
    ours: 'PriorityQueue by entries',
    workloads: Object.keys(ENTRIES),
    peers: ['flatqueue'],
    apart: { 'a Fibonacci heap': ['@tyriar/fibonacci-heap'] },
  },
];

const WITH_A_CAPACITY = ['async-channel', 'PassThrough'];

export const AWAITABLE: Lineup[] = [
  {
    ours: 'AsyncQueue',
    workloads: ['backlog', 'hand-over'],
    peers: [...WITH_A_CAPACITY, 'it-pushable', 'p-fifo', 'events.on'],
  },
  { ours: 'AsyncQueue', workloads: ['backpressure'], peers: WITH_A_CAPACITY },
];

export const DIALECTS: Lineup[] = [
  { ours: 'compat LinkedList', workloads: GENERAL, peers: ['linked-list-typescript'] },
  { ours: 'compat Queue', workloads: GENERAL, peers: ['queue-typescript'] },
  { ours: 'compat Stack', workloads: GENERAL, peers: ['stack-typescript'] },
];

/** The lineups of those named, on other workloads if any are given. */
function only(names: string[], workloads?: string[]): Lineup[] {
  return BACKINGS.filter(({ ours }) => names.includes(ours)).map((lineup) => ({
    ...lineup,
    workloads: workloads ?? lineup.workloads,
  }));
}

export const ARRAY_BACKINGS = ['ArrayQueue', 'ArrayStack', 'ArrayDeque'];
export const PLAIN_BACKINGS = [...ARRAY_BACKINGS, 'LinkedQueue', 'LinkedStack'];

const WINDOW: Lineup = {
  ours: 'BoundedQueue',
  workloads: ['window'],
  peers: ['denque', 'cbuffer'],
};
const LRU: Lineup = { ours: 'LinkedList', workloads: ['lru'], peers: ['yallist'] };

/** Single jobs, which enter no mean. */
export const JOBS: Lineup[] = [
  ...only(['ArrayQueue'], ['flood-fill']),
  ...only(['ArrayDeque'], ['flood-fill', 'batches']),
  { ours: 'ArrayDeque', workloads: Object.keys(SEARCH), peers: ['Array'] },
  { ours: 'BoundedDeque', workloads: Object.keys(SEARCH), peers: ['Array'] },
  { ours: 'PriorityQueue', workloads: ['cancel-20k'], peers: ['heap-js'] },
  { ...WINDOW, apart: { 'mnemonist CircularBuffer': ['mnemonist CircularBuffer'] } },
  LRU,
  {
    ours: 'LinkedList',
    workloads: ['walk-10k'],
    peers: ['Set'],
    apart: { 'a loop by next': ['a loop by next'] },
  },
];

export const AGAINST_SHIFT: Lineup[] = [
  { ours: 'ArrayQueue', workloads: ['tiny', ...Object.keys(STEADY)], peers: ['Array#shift'] },
];

export const CROWDED = only(PLAIN_BACKINGS, ['bursts-1k', 'sawtooth-1k', 'tiny']);

export const ON_BUN = only(ARRAY_BACKINGS);

/** Small integers, which an engine may compute with differently once they have been through a queue. */
export const FLOOD = only(['ArrayQueue', 'ArrayDeque'], ['flood-fill']);

export const IN_FIREFOX: Lineup[] = [
  ...only([...ARRAY_BACKINGS, 'LinkedQueue'], ['bursts-1k', 'fill-drain-1M', 'tiny', 'iterate-1M']),
  ...only(['PriorityQueue'], ['sort-200', 'hold-10k', 'few-levels']),
  LRU,
].map(({ ours, workloads, peers }) => ({ ours, workloads, peers }));

export const LOWERED: Lineup[] = [
  ...only(PLAIN_BACKINGS, ['bursts-1k', 'tiny', 'iterate-1M']),
  {
    ours: 'LinkedList',
    workloads: ['bursts-1k', 'tiny', 'iterate-1M'],
    peers: ['linked-list-typescript'],
  },
  LRU,
  WINDOW,
  ...only(['PriorityQueue'], ['sort-8', 'sort-200', 'hold-100', 'hold-10k', 'few-levels']),
].map(({ ours, workloads, peers }) => ({ ours, workloads, peers }));
