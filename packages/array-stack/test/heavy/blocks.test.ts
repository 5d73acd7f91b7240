import { runBuilt } from '@lifofifo/testing';

it('gives back all but one block as it shrinks', () => {
  const bytesEach = runBuilt(({ ArrayStack }, heap) => {
    const before = heap();
    const stacks = Array.from({ length: 1000 }, () => {
      const stack = new ArrayStack(Array(9000).keys());
      while (stack.size > 2) stack.pop();
      return stack;
    });
    return (heap() - before) / stacks.length;
  });
  expect(bytesEach).toBeLessThan(8192 + 1000);
});
