import { describeQueue } from '@lifofifo/contract-suite';
import { describeClass } from '@lifofifo/testing';
import { PriorityQueue } from '../src';

const options = { priority: () => 0 };

describeQueue('PriorityQueue', { describe, it }, (values) => new PriorityQueue(options, values));
describeClass('PriorityQueue', PriorityQueue, {
  add: 'enqueue',
  remove: 'dequeue',
  args: [options],
});
