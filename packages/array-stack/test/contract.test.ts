import { describeStack } from '@lifofifo/contract-suite';
import { describeClass, describeConstruction, describeLongArrays } from '@lifofifo/testing';
import { ArrayStack } from '../src';

describeStack('ArrayStack', { describe, it }, (values) => new ArrayStack(values));
describeClass('ArrayStack', ArrayStack, { add: 'push', remove: 'pop' });
describeConstruction('ArrayStack', ArrayStack);
describeLongArrays('ArrayStack');
