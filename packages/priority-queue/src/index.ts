export type { Queue, ReadonlyQueue } from '@lifofifo/contract';
export type { PriorityEntry } from './entry';
export type { CompareOptions, PriorityOptions } from './options';
export { PriorityQueue } from './priority-queue';
