export type { Collection } from './collection';
export type { Deque } from './deque';
export type { Queue } from './queue';
export type { Stack } from './stack';
