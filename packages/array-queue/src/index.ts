export type { Queue } from '@lifofifo/contract';
export { ArrayQueue } from './array-queue';
