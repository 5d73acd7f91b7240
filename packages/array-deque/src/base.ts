// What `bounded` extends. It imports this file as `@lifofifo/array-deque/base`, a name that only
// `tsconfig.base.json` knows, so nothing is published by being exported here.
export { BaseDeque } from './base-deque';
export { DequeStore } from './store';
