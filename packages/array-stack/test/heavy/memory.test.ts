import { describeLongArrays, describeMemory } from '@lifofifo/testing';
import { ArrayStack } from '../../src';

describeMemory(ArrayStack);
describeLongArrays('ArrayStack');
