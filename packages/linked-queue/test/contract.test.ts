import { describeQueue } from '@lifofifo/contract-suite';
import { describeClass, describeConstruction } from '@lifofifo/testing';
import { LinkedQueue } from '../src';

describeQueue('LinkedQueue', { describe, it }, (values) => new LinkedQueue(values));
describeClass('LinkedQueue', LinkedQueue, { add: 'enqueue', remove: 'dequeue' });
describeConstruction('LinkedQueue', LinkedQueue);
