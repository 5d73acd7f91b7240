export type { Queue, Stack } from '@lifofifo/contract';
export { AsyncQueue } from './async-queue';
export { ClosedError } from './closed-error';
export type { AsyncQueueOptions, LoopOptions } from './options';
export type { WaitOptions } from './signal';
