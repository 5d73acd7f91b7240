import { describeMemory } from '@lifofifo/testing';
import { LinkedStack } from '../../src';

describeMemory(LinkedStack);
