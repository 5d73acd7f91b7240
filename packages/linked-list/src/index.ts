export { SinglyLinkedList } from './singly-linked-list';
