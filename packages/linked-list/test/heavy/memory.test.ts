import { describeMemory } from '@lifofifo/testing';
import { LinkedList, SinglyLinkedList } from '../../src';

describeMemory(LinkedList);
describeMemory(SinglyLinkedList);
