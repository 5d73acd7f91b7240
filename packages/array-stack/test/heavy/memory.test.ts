import { describeLongArrays, describeMemory, describeStackOverflow } from '@lifofifo/testing';
import { ArrayStack } from '../../src';

describeMemory(ArrayStack);
describeLongArrays('ArrayStack');
describeStackOverflow('ArrayStack');
