import * as suite from '@lifofifo/contract-suite';
import { describeThroughAdapters } from '@lifofifo/testing/list-adapters';
import { LinkedList, SinglyLinkedList } from '../src';

// The full sizes are in test/heavy.
for (const [name, List] of Object.entries({ LinkedList, SinglyLinkedList })) {
  describeThroughAdapters(suite, { describe, it }, name, List, { maxSize: 100 });
}
