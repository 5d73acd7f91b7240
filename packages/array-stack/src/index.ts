export type { ReadonlyStack, Stack } from '@lifofifo/contract';
export { ArrayStack } from './array-stack';
