export type { Queue, Stack } from '@lifofifo/contract';
export { BoundedQueue } from './bounded-queue';
export { BoundedStack } from './bounded-stack';
export { CapacityError } from './capacity-error';
export type { BoundedOptions } from './options';
