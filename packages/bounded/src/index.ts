export type {
  Deque,
  Queue,
  ReadonlyDeque,
  ReadonlyQueue,
  ReadonlyStack,
  Stack,
} from '@lifofifo/contract';
export { BoundedDeque } from './bounded-deque';
export { BoundedQueue } from './bounded-queue';
export { BoundedStack } from './bounded-stack';
export { CapacityError } from './capacity-error';
export type { BoundedOptions } from './options';
