import * as suite from '@lifofifo/contract-suite';
import { describeThroughAdapters } from '@lifofifo/testing/list-adapters';
import { LinkedList, SinglyLinkedList } from '../../src';

for (const [name, List] of Object.entries({ LinkedList, SinglyLinkedList })) {
  describeThroughAdapters(suite, { describe, it }, name, List);
}
