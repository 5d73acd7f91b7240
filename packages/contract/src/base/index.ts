// What our own classes build on. They import this file as `@lifofifo/contract/base`, a name that only
// `tsconfig.base.json` knows, so nothing is published by being exported here.
export { afterRemoving } from '../removal-error';
export { NEW_STORE, STORE } from './base-backing';
export { BaseCollection } from './base-collection';
export { BaseQueue, isPlainQueue } from './base-queue';
export { BaseStack, isPlainStack } from './base-stack';
export { BaseDrain, Drain, QueueDrain } from './drain';
export { type Hooks, IS_QUEUE, REMOVE_UP_TO } from './hooks';
export type { QueueStore, StackStore } from './store';
