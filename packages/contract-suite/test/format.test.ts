import { fail, range } from '@lifofifo/testing';
import { format } from '../src/format';

const cycle = { next: {} };
cycle.next = cycle;

it.each([
  [{ id: 1, tags: ['a'] }, "{ id: 1, tags: ['a'] }"],
  [Object.create(null), '{}'],
  [
    new (class Job {
      id = -0;
    })(),
    'Job { id: -0 }',
  ],
  [[new Map([[1, 2]]), new Uint8Array(1), new Date(5)], '[Map [[1, 2]], Uint8Array [0], Date(5)]'],
  [range(11), '[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, … 11 in all]'],
  ['x'.repeat(999), `'${'x'.repeat(79)}…`],
  [cycle, '{ next: { next: { next: … } } }'],
])('writes a value by its contents, cut short: %#', (value, text) => {
  expect(format(value)).toBe(text);
});

it('survives a getter that throws', () => {
  expect(format(Object.defineProperty({}, 'id', { get: fail, enumerable: true }))).toBe(
    'an object',
  );
});
