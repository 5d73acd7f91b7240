import { describePool, range } from '@lifofifo/testing';
import { ArrayStack } from '../src';

const sizes = [
  ...range(35),
  ...[64, 512, 1024, 2048, 3072, 8192].flatMap((edge) => range(5, edge - 2)),
];

// At an edge the top block is full when reached from below, and empty when reached from above.
describe.each([
  ['from below', 0],
  ['from above', 5000],
])('at each size around a block edge, reached %s', (_way, extra) => {
  function each(check: (stack: ArrayStack<number>, model: number[]) => void) {
    for (const size of sizes) {
      const stack = new ArrayStack<number>().pushAll(range(size + extra));
      while (stack.size > size) stack.pop();
      check(stack, range(size).reverse());
    }
  }

  it('reads', () => {
    each((stack, model) => {
      expect([stack.toArray().join(), [...stack].join()]).toEqual([model.join(), model.join()]);
      expect(model.every((value, index) => stack.at(index) === value)).toBe(true);
      expect(stack.peek()).toBe(model[0]);
      expect(stack.includes(model.length - 1)).toBe(model.length > 0);
      expect(stack.includes(model.length) || stack.includes(undefined as never)).toBe(false);
    });
  });

  it('clones, and goes on in both directions', () => {
    each((stack, model) => {
      expect([...stack.clone().push(-1, -2).drain()].join()).toBe([-2, -1, ...model].join());
      expect([...stack.drain()].join()).toBe(model.join());
    });
  });

  it('swaps and reverses', () => {
    each((stack, model) => {
      const swapped = [...model.slice(0, 2).reverse(), ...model.slice(2)];
      expect(stack.swap().toArray().join()).toBe(swapped.join());
      expect(stack.reverse().toArray().join()).toBe(swapped.reverse().join());
    });
  });

  it('rotates', () => {
    each((stack, model) => {
      for (const n of [1, 7, 8, 9, 1024].filter((n) => n < model.length)) {
        const rotated = [...model.slice(n), ...model.slice(0, n)];
        expect(stack.rotateRight(n).toArray().join()).toBe(rotated.join());
        expect(stack.rotateLeft(n).toArray().join()).toBe(model.join());
      }
    });
  });
});

it('stays right through many rounds of filling and draining', () => {
  const stack = new ArrayStack<number>();
  for (const size of [...range(8, 1000), 9000, 20, 9000]) {
    expect(stack.pushAll(range(size)).clone().toArray().join()).toBe(range(size).reverse().join());
    expect(stack.includes(undefined as never)).toBe(false);
    expect([...stack.drain()].reverse().join()).toBe(range(size).join());
  }
});

describePool(ArrayStack);
