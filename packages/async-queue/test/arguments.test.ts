import { ArrayQueue } from '@lifofifo/array-queue';
import { AsyncQueue } from '../src';
import { holding } from './support';

it.each([0, -1, 1.5, NaN, 2 ** 53, '3', null])('refuses a capacity of %p', (capacity) => {
  const create = () => new AsyncQueue({ capacity });
  expect(create).toThrow(RangeError);
  expect(create).toThrow('new AsyncQueue() takes Infinity or a positive safe integer as capacity');
});

it.each([
  [[100], 'options first, such as { capacity: 100 }, but got 100.'],
  [[[1, 2]], 'but got an array. To start with values, pass a { backing } that holds them.'],
  [[{}, [1, 2]], 'only options, but got 2 arguments.'],
  [[{ backing: [] }], 'a Queue or a Stack as backing, but got an array.'],
  [[{ backing: null }], 'a Queue or a Stack as backing, but got null.'],
  [[{ backing: ArrayQueue }], 'a Queue or a Stack as backing, but got a function.'],
  [[{ backing: new Set() }], 'a Queue or a Stack as backing, but got an object.'],
])('refuses to be built from %p', (args, message) => {
  expect(() => new AsyncQueue(...args)).toThrow(TypeError);
  expect(() => new AsyncQueue(...args)).toThrow(message);
});

it.each([
  [50, 'options such as { signal }, but got 50.'],
  [null, 'options such as { signal }, but got null.'],
  [new AbortController().signal, 'options such as { signal }, but got a bare signal.'],
  [{ signal: new AbortController() }, 'an AbortSignal as signal, but got an object.'],
  [{ signal: { aborted: false } }, 'an AbortSignal as signal, but got an object.'],
  [{ signal: 50 }, 'an AbortSignal as signal, but got 50.'],
])('refuses bad options to a call, which has no effect (%#)', async (options, message) => {
  const queue = holding(['a']);
  await expect(queue.put('b', options)).rejects.toEqual(new TypeError(`put() takes ${message}`));
  await expect(queue.take(options)).rejects.toEqual(new TypeError(`take() takes ${message}`));
  await expect(queue.waitForValue(options)).rejects.toThrow(`waitForValue() takes ${message}`);
  expect(() => queue.values(options)).toThrow(new TypeError(`values() takes ${message}`));
  expect(queue.toArray()).toEqual(['a']);
});

it.each([{}, { signal: undefined }, { signal: null }])(
  'takes %p for no signal',
  async (options) => {
    const queue = new AsyncQueue();
    const take = queue.take(options);
    await queue.put('a', options);
    expect(await take).toBe('a');
  },
);

it('rejects, and does not throw, when a method has lost its queue', async () => {
  const { put, take } = new AsyncQueue();
  for (const call of [put, take]) await expect(call()).rejects.toMatchObject({ name: 'TypeError' });
});
