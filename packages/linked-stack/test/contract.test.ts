import { describeStack } from '@lifofifo/contract-suite';
import { describeClass } from '@lifofifo/testing';
import { LinkedStack } from '../src';

describeStack('LinkedStack', { describe, it }, (values) => new LinkedStack(values));
describeClass(LinkedStack);
