// For the linked stack and queue, not for users. An incompatible change here is a major version.
export { SinglyStore } from './singly-store';
