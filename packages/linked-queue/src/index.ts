export type { Queue, ReadonlyQueue } from '@lifofifo/contract';
export { LinkedQueue } from './linked-queue';
