import { describeQueue } from '@lifofifo/contract-suite';
import { describeClass } from '@lifofifo/testing';
import { ArrayQueue } from '../src';

describeQueue('ArrayQueue', { describe, it }, (values) => new ArrayQueue(values));
describeClass(ArrayQueue);
