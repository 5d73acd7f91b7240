import { describeQueue } from '@lifofifo/contract-suite';
import { Float64Queue } from '../src/float64-queue';

describeQueue('Float64Queue', { describe, it }, (values) => new Float64Queue(values), {
  value: (n) => n + 0.1,
});

it('refuses what is not a number, and keeps what it held', () => {
  const times = new Float64Queue([1]);
  expect(() => times.enqueue(2, '3' as never)).toThrow('Expected a number, but got a string.');
  expect(times.toArray()).toEqual([1, 2]);
});
