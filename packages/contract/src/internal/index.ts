// What our own backings extend. They import this file as `@lifofifo/contract/base`, a name that only
// `tsconfig.base.json` knows, so nothing is published by being exported here.
export { BaseCollection } from './base-collection';
export { BaseQueue } from './base-queue';
export { BaseStack } from './base-stack';
export { BaseDrain, Drain } from './drain';
