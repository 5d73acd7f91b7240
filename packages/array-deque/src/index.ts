export type { Deque, Queue, ReadonlyDeque, ReadonlyQueue } from '@lifofifo/contract';
export { ArrayDeque } from './array-deque';
