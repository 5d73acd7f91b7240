export type { Collection, Deque, Queue, Stack } from '@lifofifo/contract';
export { describeDeque, describeQueue, describeStack } from './describe';
export type { SuiteOptions } from './options';
