import { describeLongArrays, describeMemory, describeStackOverflow } from '@lifofifo/testing';
import { ArrayQueue } from '../../src';

describeMemory(ArrayQueue);
describeLongArrays('ArrayQueue');
describeStackOverflow('ArrayQueue');
