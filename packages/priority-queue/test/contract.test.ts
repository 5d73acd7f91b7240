import { describeQueue } from '@lifofifo/contract-suite';
import { describeClass } from '@lifofifo/testing';
import { PriorityQueue } from '../src';

describe.each([
  ['priority', { priority: () => 0 }],
  ['compare', { compare: () => 0 }],
])('under %s', (_name, options) => {
  describeQueue('PriorityQueue', { describe, it }, (values) => new PriorityQueue(options, values));
  describeClass('PriorityQueue', PriorityQueue, {
    add: 'enqueue',
    remove: 'dequeue',
    args: [options],
  });
});
