export type { Collection } from './collection';
export type { Queue } from './queue';
export type { Stack } from './stack';
