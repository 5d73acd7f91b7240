export { LinkedList } from './linked-list';
export type { ListNode } from './node';
export { SinglyLinkedList } from './singly-linked-list';
