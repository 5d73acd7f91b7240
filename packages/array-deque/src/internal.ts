// For @lifofifo/bounded, not for users. Its versions up to 1.3 import these at run time, so the names in
// e2e/support/frozen.ts must keep working.
export { BaseDeque, NEW_STORE, STORE } from './base-deque';
export { reverse, rotate, StoreIterator } from './for-bounded-1-1';
export { Store } from './store';
