export type { Queue, Stack } from '@lifofifo/contract';
export { RemovalError } from '@lifofifo/contract';
export { AsyncQueue } from './async-queue';
export type { BatchOptions } from './batch';
export { ClosedError } from './closed-error';
export type { AsyncQueueOptions, LoopOptions } from './options';
export type { WaitOptions } from './signal';
