export type { Stack } from '@lifofifo/contract';
export { LinkedStack } from './linked-stack';
