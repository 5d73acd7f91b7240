import type { Cases, Method } from '../trial';

export const reordering: Cases = ({ it, start }) => {
  function turns(before: unknown[], call: [Method, ...unknown[]], after: unknown[]): void {
    const trial = start(before);
    trial.call(...call).chains();
    trial.holds(after);
  }
  const five = [50, 40, 30, 20, 10];

  it('duplicate() pushes the top again, or nothing when empty', () => {
    turns([1, 2], ['duplicate'], [1, 1, 2]);
    turns([undefined], ['duplicate'], [undefined, undefined]);
    turns([], ['duplicate'], []);
  });

  it('swap() exchanges the top two, or nothing with fewer', () => {
    turns([1, 2, 3], ['swap'], [2, 1, 3]);
    turns([1, undefined], ['swap'], [undefined, 1]);
    turns([1], ['swap'], [1]);
    turns([], ['swap'], []);
  });

  it('reverse() turns the stack upside down', () => {
    turns(five, ['reverse'], [10, 20, 30, 40, 50]);
    turns([1, undefined], ['reverse'], [undefined, 1]);
    turns([], ['reverse'], []);
  });

  it('rotateLeft() brings the bottom values to the top, wrapping around the size', () => {
    for (const n of [2, 7, -3, 5e15 + 2]) turns(five, ['rotateLeft', n], [20, 10, 50, 40, 30]);
  });

  it('rotateRight() sends the top values to the bottom, wrapping around the size', () => {
    for (const n of [2, 7, -3, 5e15 + 2]) turns(five, ['rotateRight', n], [30, 20, 10, 50, 40]);
  });

  for (const method of ['rotateLeft', 'rotateRight'] as const) {
    it(`${method}() does nothing for whole turns, or when empty`, () => {
      for (const n of [0, -0, 5, -10]) turns(five, [method, n], five);
      turns([], [method, 3], []);
    });

    it(`${method}() refuses what is not an integer, even when empty`, () => {
      for (const values of [five, []]) {
        const trial = start(values);
        for (const args of [[1.5], [NaN], [Infinity], ['2'], [2n], [null], []]) {
          trial.call(method, ...args).throws(RangeError);
          trial.holds(values);
        }
      }
    });
  }
};
