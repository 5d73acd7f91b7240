import { describeMemory } from '@lifofifo/testing';
import { PriorityQueue } from '../../src';

describeMemory(PriorityQueue);
describeMemory(PriorityQueue, { compare: () => 0 });
