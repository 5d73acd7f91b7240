// Who is measured against whom, and on what.
import { CORE } from './workloads/core.js';
import { DEQUE } from './workloads/deque.js';
import { OTHER } from './workloads/other.js';
import { PRIORITY } from './workloads/priority.js';

export interface Lineup {
  ours: string;
  workloads: string[];
  peers: string[];
  /** A rival of another kind, which gets a ratio of its own. */
  apart?: string;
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
    apart: 'Array',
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
    peers: ['tinyqueue', 'heap-js', 'fastpriorityqueue', 'flatqueue'],
  },
];

export const DIALECTS: Lineup[] = [
  { ours: 'compat LinkedList', workloads: GENERAL, peers: ['linked-list-typescript'] },
  { ours: 'compat Queue', workloads: GENERAL, peers: ['queue-typescript'] },
  { ours: 'compat Stack', workloads: GENERAL, peers: ['stack-typescript'] },
];

/** Single jobs, which enter no mean. */
export const JOBS: Lineup[] = [
  { ...BACKINGS.find(({ ours }) => ours === 'ArrayDeque')!, workloads: ['batches'] },
  {
    ours: 'BoundedQueue',
    workloads: ['window'],
    peers: ['denque', 'cbuffer'],
    apart: 'mnemonist CircularBuffer',
  },
  { ours: 'LinkedList', workloads: ['lru'], peers: ['yallist'] },
];

export const CROWDED: Lineup[] = BACKINGS.filter(({ workloads }) => workloads.includes('tiny')).map(
  (lineup) => ({ ...lineup, workloads: ['bursts-1k', 'sawtooth-1k', 'tiny'] }),
);
