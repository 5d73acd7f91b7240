import { describeLongArrays, describeMemory } from '@lifofifo/testing';
import { BoundedDeque, BoundedQueue, BoundedStack } from '../../src';

describeMemory(BoundedDeque);
describeMemory(BoundedQueue);
describeMemory(BoundedStack);
describeLongArrays('BoundedQueue', [{ capacity: 1e9, overflow: 'evict' }]);
