export type { ReadonlyStack, Stack } from '@lifofifo/contract';
export { LinkedStack } from './linked-stack';
