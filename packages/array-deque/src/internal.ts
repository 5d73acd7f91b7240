// For @lifofifo/bounded, not for users. An incompatible change here is a major version.
export { BaseDeque, NEW_STORE, STORE } from './base-deque';
export { reverse, rotate } from './edits';
export { Store } from './store';
export { StoreIterator } from './store-iterator';
