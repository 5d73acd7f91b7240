import fc from 'fast-check';
import { Stack } from '../src/shtack';

const stackOf = (...pushed: unknown[]) =>
  pushed.reduce<Stack>((stack, value) => stack.push(value), new Stack());

it('follows the worked example', () => {
  const stack = stackOf(10, 20, 30, 40);
  expect(stack.toArray()).toEqual([40, 30, 20, 10]);
  expect(stack.rotateRight(3).toArray()).toEqual([10, 40, 30, 20]);
  expect(stack.rotateLeft(1).toArray()).toEqual([20, 10, 40, 30]);
  expect(stack.swap().duplicate().toArray()).toEqual([10, 10, 20, 40, 30]);
  expect(stack.reverse().toArray()).toEqual([30, 40, 20, 10, 10]);
});

it('matches an array, call for call', () => {
  const turn = (array, n) => n > 0 && n < array.length;
  // Each changes the model, top first; a result in brackets is returned in place of the stack.
  const model = {
    push: (array, value) => void array.unshift(value),
    pop: (array) => [array.shift()],
    peek: (array) => [array[0]],
    isEmpty: (array) => [array.length === 0],
    includes: (array, value) => [array.indexOf(value) >= 0],
    clear: (array) => void array.splice(0),
    duplicate: (array) => void array.unshift(...array.slice(0, 1)),
    swap: (array) => void array.unshift(...array.splice(0, 2).reverse()),
    reverse: (array) => void array.reverse(),
    rotateLeft: (array, n) =>
      void (turn(array, n) && array.unshift(...array.splice(array.length - Math.floor(n)))),
    rotateRight: (array, n) =>
      void (turn(array, n) && array.push(...array.splice(0, Math.ceil(n)))),
  };
  const call = fc.tuple(
    fc.oneof(fc.constant('push'), fc.constantFrom(...Object.keys(model))),
    fc.constantFrom(-1, 0, -0, 0.5, 1, 1.5, '1', true, 2, 3, 5, NaN, Infinity, undefined, null),
  );
  const property = fc.property(fc.array(call, { maxLength: 60, size: 'max' }), (calls) => {
    const [stack, array] = [new Stack(), []];
    for (const [method, argument] of calls) {
      expect(stack[method](argument)).toBe((model[method](array, argument) ?? [stack])[0]);
      expect([stack.size, stack.toArray()]).toEqual([array.length, array]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it('takes no initial values, and pushes exactly one', () => {
  const stack = Reflect.construct(Stack, [[1, 2]]);
  expect(stack.push().push(1, 2).toArray()).toEqual([1, undefined]);
});

it('visits the values that were there when forEach began', () => {
  const stack = stackOf(1, 2, 3);
  const callback = jest.fn(() => stack.clear().push(9));
  expect(stack.forEach(callback)).toBe(stack);
  expect(callback.mock.calls).toEqual([[3], [2], [1]]);
});

it('refuses a forEach() without a function, unless it is empty', () => {
  const stack = new Stack();
  expect(stack.forEach(undefined as never)).toBe(stack);
  expect(() => stack.push(1).forEach(5 as never)).toThrow('forEach() takes a function, but got 5.');
});

it('takes a rotation as a number, and rounds a fraction up to the right and down to the left', () => {
  const turned = (method, n) => stackOf(3, 2, 1)[method](n).toArray();
  expect([
    turned('rotateRight', 1.5),
    turned('rotateLeft', 1.5),
    turned('rotateLeft', '1'),
  ]).toEqual(Array(3).fill([3, 1, 2]));
  expect(turned('rotateRight', true)).toEqual([2, 3, 1]);
});

it("goes through a subclass's push(), pop() and forEach()", () => {
  const log: string[] = [];
  class Spy extends Stack {
    override *[Symbol.iterator]() {
      yield* this.toArray();
    }
  }
  for (const method of ['push', 'pop', 'forEach']) {
    Spy.prototype[method] = function (...args) {
      log.push(method);
      return Stack.prototype[method].apply(this, args);
    };
  }
  expect([...new Spy().push(1).duplicate()]).toEqual([1, 1]);
  expect(log).toEqual(['push', 'pop', 'push', 'push', 'forEach']);
});

it('rotates more values than a call can take as arguments', () => {
  const stack = new Stack();
  for (let n = 0; n < 400_000; n++) stack.push(n);
  const rotated = stack.rotateLeft(200_001).toArray();
  expect(rotated.findIndex((value, i) => value !== (600_000 - i) % 400_000)).toBe(-1);
});

it.each([64, 65])('rotates %i values, which is round where its method changes', (size) => {
  const values = [...Array(size).keys()];
  const stack = values.reduce((all, value) => all.push(value), new Stack());
  values.reverse();
  expect(stack.rotateRight(5).toArray()).toEqual([...values.slice(5), ...values.slice(0, 5)]);
  expect(stack.rotateLeft(5).toArray()).toEqual(values);
});
