export { AbstractDeque } from './abstract/abstract-deque';
export { AbstractQueue } from './abstract/abstract-queue';
export { AbstractStack } from './abstract/abstract-stack';
export type { Collection, ReadonlyCollection } from './collection';
export type { Deque, ReadonlyDeque } from './deque';
export { findIndex, removeUpTo, removeWhile } from './functions';
export type { Queue, ReadonlyQueue } from './queue';
export type { ReadonlyStack, Stack } from './stack';
