import { describeStack } from '@lifofifo/contract-suite';
import { describeClass } from '@lifofifo/testing';
import { ArrayStack } from '../src';

describeStack('ArrayStack', { describe, it }, (values) => new ArrayStack(values));
describeClass(ArrayStack);
