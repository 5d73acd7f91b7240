import { describeMemory } from '@lifofifo/testing';
import { LinkedQueue } from '../../src';

describeMemory(LinkedQueue);
