export type { Deque, Queue } from '@lifofifo/contract';
export { ArrayDeque } from './array-deque';
