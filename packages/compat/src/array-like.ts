export { Queue } from './array-like/queue';
export { Stack } from './array-like/stack';
