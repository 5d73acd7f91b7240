export type { Deque, Queue, Stack } from '@lifofifo/contract';
export { BoundedDeque } from './bounded-deque';
export { BoundedQueue } from './bounded-queue';
export { BoundedStack } from './bounded-stack';
export { CapacityError } from './capacity-error';
export type { BoundedOptions } from './options';
