export type { Queue } from '@lifofifo/contract';
export { LinkedQueue } from './linked-queue';
