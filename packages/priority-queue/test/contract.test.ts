import { describeQueue } from '@lifofifo/contract-suite';
import { describeClass } from '@lifofifo/testing';
import { PriorityQueue } from '../src';

describe.each([
  ['priority', { priority: () => 0 }],
  ['compare', { compare: () => 0 }],
])('under %s', (_name, options) => {
  // Each check sorts the heap, so the full sizes are in test/heavy.
  describeQueue('PriorityQueue', { describe, it }, (values) => new PriorityQueue(options, values), {
    maxSize: 300,
  });
  describeClass(PriorityQueue, options);
});
