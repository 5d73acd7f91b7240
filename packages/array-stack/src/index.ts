export type { Stack } from '@lifofifo/contract';
export { ArrayStack } from './array-stack';
