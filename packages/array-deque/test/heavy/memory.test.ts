import { describeLongArrays, describeMemory } from '@lifofifo/testing';
import { ArrayDeque } from '../../src';

describeMemory(ArrayDeque);
describeLongArrays('ArrayDeque');
