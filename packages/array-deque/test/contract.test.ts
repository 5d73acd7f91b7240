import { describeDeque } from '@lifofifo/contract-suite';
import { describeClass } from '@lifofifo/testing';
import { ArrayDeque } from '../src';

describeDeque('ArrayDeque', { describe, it }, (values) => new ArrayDeque(values));
describeClass(ArrayDeque);
