import { describeClass } from '@lifofifo/testing';
import { BoundedDeque, BoundedQueue, BoundedStack } from '../src';
import { describeContracts } from './contract';

// The full sizes are in test/heavy.
describeContracts(100);
for (const Class of [BoundedDeque, BoundedQueue, BoundedStack]) describeClass(Class);
