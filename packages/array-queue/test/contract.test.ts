import { describeQueue } from '@lifofifo/contract-suite';
import { describeClass, describeConstruction, describeLongArrays } from '@lifofifo/testing';
import { ArrayQueue } from '../src';

describeQueue('ArrayQueue', { describe, it }, (values) => new ArrayQueue(values));
describeClass('ArrayQueue', ArrayQueue, { add: 'enqueue', remove: 'dequeue' });
describeConstruction('ArrayQueue', ArrayQueue);
describeLongArrays('ArrayQueue');
