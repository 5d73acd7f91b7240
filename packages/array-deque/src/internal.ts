// For @lifofifo/bounded, not for users. An incompatible change here is a major version.
export { BaseDeque, NEW_STORE, STORE } from './base-deque';
export { reverse, rotate, StoreIterator } from './for-bounded-1-1';
export { Store } from './store';
