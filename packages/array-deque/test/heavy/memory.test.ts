import { describeLongArrays, describeMemory, describeStackOverflow } from '@lifofifo/testing';
import { ArrayDeque } from '../../src';

describeMemory(ArrayDeque);
describeLongArrays('ArrayDeque');
describeStackOverflow('ArrayDeque');
