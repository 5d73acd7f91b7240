import { describeQueue } from '@lifofifo/contract-suite';
import { describeClass } from '@lifofifo/testing';
import { LinkedQueue } from '../src';

describeQueue('LinkedQueue', { describe, it }, (values) => new LinkedQueue(values));
describeClass(LinkedQueue);
