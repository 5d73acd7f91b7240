export type { Queue } from '@lifofifo/contract';
export type { PriorityOptions } from './options';
export { PriorityQueue } from './priority-queue';
