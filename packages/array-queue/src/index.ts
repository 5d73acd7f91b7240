export type { Queue, ReadonlyQueue } from '@lifofifo/contract';
export { ArrayQueue } from './array-queue';
