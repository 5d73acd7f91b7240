import { describeQueue } from '@lifofifo/contract-suite';
import { PriorityQueue } from '../../src';

describe.each([{ priority: () => 0 }, { compare: () => 0 }])('under %p', (options) => {
  describeQueue('PriorityQueue', { describe, it }, (values) => new PriorityQueue(options, values));
});
