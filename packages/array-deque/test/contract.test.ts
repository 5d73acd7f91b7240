import { describeDeque } from '@lifofifo/contract-suite';
import { describeClass, describeConstruction, describeLongArrays } from '@lifofifo/testing';
import { ArrayDeque } from '../src';

describeDeque('ArrayDeque', { describe, it }, (values) => new ArrayDeque(values));
describeClass('ArrayDeque', ArrayDeque, { add: 'enqueue', remove: 'dequeue' });
describeConstruction('ArrayDeque', ArrayDeque);
describeLongArrays('ArrayDeque');
