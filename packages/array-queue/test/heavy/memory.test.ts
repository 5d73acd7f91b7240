import { describeLongArrays, describeMemory } from '@lifofifo/testing';
import { ArrayQueue } from '../../src';

describeMemory(ArrayQueue);
describeLongArrays('ArrayQueue');
