import { describeStack } from '@lifofifo/contract-suite';
import { describeClass, describeConstruction } from '@lifofifo/testing';
import { LinkedStack } from '../src';

describeStack('LinkedStack', { describe, it }, (values) => new LinkedStack(values));
describeClass('LinkedStack', LinkedStack, { add: 'push', remove: 'pop' });
describeConstruction('LinkedStack', LinkedStack);
