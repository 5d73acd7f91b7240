export { AbstractDeque } from './abstract/abstract-deque';
export { AbstractQueue } from './abstract/abstract-queue';
export { AbstractStack } from './abstract/abstract-stack';
export type { Collection } from './collection';
export type { Deque } from './deque';
export type { Queue } from './queue';
export type { Stack } from './stack';
