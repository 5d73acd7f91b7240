// Who is measured against whom, on what, and where. To add a workload, name it in a lineup here.
import { ASYNC } from './workloads/async.js';
import { BATCH, FROM_ARRAY, TO_ARRAY } from './workloads/bulk.js';
import { CORE, STEADY } from './workloads/core.js';
import { DEQUE } from './workloads/deque.js';
import { ENTRIES } from './workloads/entries.js';
import { FLOOD_FILL } from './workloads/flood.js';
import { COMPARATOR_HEAPS } from './workloads/heaps.js';
import { LRU } from './workloads/lru.js';
import { OTHER } from './workloads/other.js';
import { PRIORITY } from './workloads/priority.js';
import { RATE_LIMITER } from './workloads/rate-limiter.js';
import { SEARCH } from './workloads/search.js';
import { SWEEP } from './workloads/sweep.js';
import { WALK } from './workloads/walk.js';
import { WINDOW } from './workloads/window.js';
import type { Workload } from './workloads/workload.js';

/** One of ours, and its rivals on some workloads. */
export interface Lineup {
  ours: string;
  workloads: Workload[];
  peers: string[];
  /** Rivals of other kinds, by the name of the kind. Each kind gets a ratio of its own. */
  apart?: Record<string, string[]>;
}

/** A block of the report. */
export interface Section {
  lineups: Lineup[];
  /** Every contender's time; ours beside the fastest peer's; or the ratios alone. */
  table: 'times' | 'pairs' | 'ratios';
  /** Where it runs, if not in a plain process of the chosen runtime. */
  setting?: 'bun' | 'firefox' | 'transpiled' | 'crowded';
  /** Whether its ratios enter the headline's means, or only the list of losses. */
  summary?: 'headline' | 'losses';
  /** How many rounds it gets, if fewer than the others. */
  rounds?: number;
}

function pick(workloads: Workload[], ...names: string[]): Workload[] {
  return names.map((name) => workloads.find((workload) => workload.name === name)!);
}

const QUEUES = ['denque', 'fast-fifo', 'js-sdsl Queue'];
const STACKS = ['denque as a stack', 'mnemonist Stack'];
const DEQUES = ['denque', 'double-ended-queue'];
const CHANNELS_WITH_A_CAPACITY = ['async-channel', 'PassThrough'];
const CHANNELS = [...CHANNELS_WITH_A_CAPACITY, 'it-pushable', 'p-fifo', 'events.on'];

/** The usual rivals of each of ours. */
const PEERS: Record<string, string[]> = {
  ArrayQueue: [...QUEUES, '@blakeembrey/deque', 'mnemonist Queue', 'js-sdsl Deque'],
  ArrayStack: STACKS,
  ArrayDeque: [...DEQUES, '@blakeembrey/deque', 'js-sdsl Deque'],
  LinkedQueue: ['yocto-queue', 'queue-typescript'],
  LinkedStack: ['stack-typescript', 'yallist'],
  LinkedList: ['linked-list-typescript'],
  PriorityQueue: [...COMPARATOR_HEAPS, 'flatqueue'],
  'compat LinkedList': ['linked-list-typescript'],
  'compat Queue': ['queue-typescript'],
  'compat Stack': ['stack-typescript'],
};

/** A lineup for each of those named, against its usual rivals. */
const usual = (names: string[], workloads: Workload[]): Lineup[] =>
  names.map((ours) => ({ ours, workloads, peers: PEERS[ours] }));

export const ARRAY_BACKINGS = ['ArrayQueue', 'ArrayStack', 'ArrayDeque'];
const LINKED_BACKINGS = ['LinkedQueue', 'LinkedStack'];
export const PLAIN_BACKINGS = [...ARRAY_BACKINGS, ...LINKED_BACKINGS];
const DROP_INS = ['compat LinkedList', 'compat Queue', 'compat Stack'];

const GENERAL = [...CORE, ...OTHER];
const AT_BOTH_ENDS = pick(DEQUE, 'both-ends', 'index-100k');
/** Three sizes stand in for the sweep where all of them would take too long. */
const SWEEP_SAMPLE = pick(SWEEP, 'sawtooth-16', 'sawtooth-1024', 'sawtooth-5000');
const SHORTER = [...GENERAL, ...SWEEP_SAMPLE];

const ARRAY = { Array: ['Array'] };
const SLIDING: Lineup = { ours: 'BoundedQueue', workloads: [WINDOW], peers: ['denque', 'cbuffer'] };
const CACHE: Lineup = { ours: 'LinkedList', workloads: [LRU], peers: ['yallist'] };

const batches = (workloads: Workload[]): Lineup[] =>
  ARRAY_BACKINGS.map((ours) => ({
    ours,
    workloads,
    peers: ours === 'ArrayStack' ? STACKS : DEQUES,
  }));

/**
 * Each call has only the peers that were fastest at it, which keeps the benchmark short. Which queues
 * are fastest at `toArray` depends on the engine.
 */
const bulk = (fastestAtToArray: string[]): Lineup[] => [
  ...['ArrayQueue', 'ArrayDeque'].flatMap((ours) => [
    { ours, workloads: TO_ARRAY, peers: fastestAtToArray },
    { ours, workloads: FROM_ARRAY, peers: ['denque'] },
  ]),
  { ours: 'ArrayStack', workloads: TO_ARRAY, peers: STACKS },
  { ours: 'ArrayStack', workloads: FROM_ARRAY, peers: ['denque as a stack'] },
  ...batches(BATCH),
];

// prettier-ignore
export const SECTIONS: Record<string, Section> = {
  backings: { table: 'times', summary: 'headline', lineups: [
    ...usual(['ArrayQueue'], GENERAL),
    { ours: 'ArrayStack', workloads: GENERAL, peers: STACKS, apart: ARRAY },
    ...usual(['ArrayDeque'], [...GENERAL, ...AT_BOTH_ENDS]),
    ...usual(LINKED_BACKINGS, GENERAL),
    ...usual(['PriorityQueue'], PRIORITY),
  ] },
  sweep: { table: 'times', summary: 'headline', lineups: [
    { ours: 'ArrayQueue', workloads: SWEEP, peers: QUEUES },
    { ours: 'ArrayStack', workloads: SWEEP, peers: STACKS, apart: ARRAY },
    { ours: 'ArrayDeque', workloads: SWEEP, peers: DEQUES },
    ...usual(LINKED_BACKINGS, SWEEP),
    { ours: 'BoundedQueue', workloads: SWEEP, peers: ['denque'] },
    { ours: 'BoundedStack', workloads: SWEEP, peers: ['denque as a stack'] },
    { ours: 'BoundedDeque', workloads: SWEEP, peers: ['denque'] },
  ] },
  heaps: { table: 'times', summary: 'headline', lineups: [
    { ours: 'PriorityQueue by compare', workloads: PRIORITY, peers: COMPARATOR_HEAPS,
      apart: { 'stable heaps': COMPARATOR_HEAPS.map((name) => `stable ${name}`) } },
    { ours: 'PriorityQueue by entries', workloads: ENTRIES, peers: ['flatqueue'],
      apart: { 'a Fibonacci heap': ['@tyriar/fibonacci-heap'] } },
  ] },
  async: { table: 'times', summary: 'headline', lineups: [
    { ours: 'AsyncQueue', workloads: pick(ASYNC, 'backlog', 'hand-over'), peers: CHANNELS },
    { ours: 'AsyncQueue', workloads: pick(ASYNC, 'backpressure'), peers: CHANNELS_WITH_A_CAPACITY },
  ] },
  'async-batches': { table: 'times', summary: 'losses', lineups: [
    { ours: 'AsyncQueue', workloads: pick(ASYNC, 'backlog-in-batches'), peers: CHANNELS },
  ] },
  bulk: { table: 'times', summary: 'headline', rounds: 2, lineups: bulk(['denque', 'mnemonist Queue']) },
  jobs: { table: 'times', summary: 'losses', lineups: [
    ...usual(['ArrayQueue'], FLOOD_FILL),
    ...usual(['ArrayDeque'], [...FLOOD_FILL, ...pick(DEQUE, 'splices')]),
    { ours: 'ArrayDeque', workloads: SEARCH, peers: ['Array'] },
    { ours: 'BoundedDeque', workloads: SEARCH, peers: ['Array'] },
    { ours: 'PriorityQueue', workloads: pick(SEARCH, 'cancel-20k'), peers: ['heap-js'] },
    { ...SLIDING, apart: { 'mnemonist CircularBuffer': ['mnemonist CircularBuffer'] } },
    CACHE,
    { ours: 'LinkedList', workloads: [WALK], peers: ['Set'], apart: { 'a loop by next': ['a loop by next'] } },
    { ours: 'removeWhile', workloads: [RATE_LIMITER], peers: ['a hand-written loop'] },
  ] },
  shift: { table: 'times', lineups: [
    { ours: 'ArrayQueue', workloads: [...pick(CORE, 'tiny'), ...STEADY], peers: ['Array#shift'] },
  ] },
  compat: { table: 'ratios', summary: 'losses', lineups: usual(DROP_INS, SHORTER) },
  transpiled: { table: 'pairs', setting: 'transpiled', lineups: [
    ...usual([...PLAIN_BACKINGS, 'LinkedList'], pick(CORE, 'bursts-1k', 'tiny', 'iterate-1M')),
    CACHE,
    SLIDING,
    ...usual(['PriorityQueue'], pick(PRIORITY, 'sort-8', 'sort-200', 'hold-100', 'hold-10k', 'few-levels')),
  ] },
  bun: { table: 'ratios', setting: 'bun', lineups: [
    ...usual(['ArrayQueue', 'ArrayStack'], SHORTER),
    ...usual(['ArrayDeque'], [...SHORTER, ...AT_BOTH_ENDS]),
  ] },
  'bun-bulk': { table: 'ratios', setting: 'bun', rounds: 2, lineups: bulk(['mnemonist Queue', 'double-ended-queue']) },
  // An engine may compute with small integers differently once they have been through a queue.
  'bun-integers': { table: 'pairs', setting: 'bun', lineups: usual(['ArrayQueue', 'ArrayDeque'], FLOOD_FILL) },
  firefox: { table: 'ratios', setting: 'firefox', lineups: [
    ...usual([...ARRAY_BACKINGS, 'LinkedQueue'], pick(SHORTER, 'bursts-1k', 'fill-drain-1M', 'tiny', 'iterate-1M', 'sawtooth-16')),
    ...batches(pick(BATCH, 'batch-16', 'batch-3000')),
    ...usual(['PriorityQueue'], pick(PRIORITY, 'sort-200', 'hold-10k', 'few-levels')),
    CACHE,
  ] },
  crowded: { table: 'ratios', setting: 'crowded', lineups: [
    ...usual(PLAIN_BACKINGS, pick(SHORTER, 'bursts-1k', 'sawtooth-1024', 'tiny')),
    ...['ArrayQueue', 'ArrayDeque'].map((ours) => ({ ours, workloads: pick(TO_ARRAY, 'toArray-3000'), peers: ['denque'] })),
    ...batches(pick(BATCH, 'batch-3000')),
  ] },
};

/** What `--others` measures on each further runtime. */
export const ON_OTHER_RUNTIMES = [
  ...usual([...PLAIN_BACKINGS, ...DROP_INS], SHORTER),
  ...usual(['PriorityQueue'], PRIORITY),
];

/** Every workload that a section has, once. */
export const WORKLOADS = [
  ...new Set(
    Object.values(SECTIONS).flatMap(({ lineups }) => lineups.flatMap(({ workloads }) => workloads)),
  ),
];
