import type { Cases } from '../context';
import { Driver } from '../driver';
import { reorderings } from '../operations';
import type { Method } from '../trial';

/** A block need not have a round length, so the members that cross blocks are tried at every size up to this. */
const EVERY_SIZE_UP_TO = 600;

export const reordering: Cases = (context) => {
  const { it, start, range, blank } = context;
  function gives(before: unknown[], call: [Method, ...unknown[]], after: unknown[]): void {
    const trial = start(before);
    trial.call(...call).chains();
    trial.holds(after);
  }
  const five = range(5, 1);
  const [a, b, c, d, e] = five;

  it('duplicate() pushes the top again, or nothing when empty', () => {
    gives([a, b], ['duplicate'], [a, a, b]);
    gives([blank], ['duplicate'], [blank, blank]);
    gives([], ['duplicate'], []);
  });

  it('swap() exchanges the top two, or nothing with fewer', () => {
    gives([a, b, c], ['swap'], [b, a, c]);
    gives([a, blank], ['swap'], [blank, a]);
    gives([a], ['swap'], [a]);
    gives([], ['swap'], []);
  });

  it('reverse() turns the stack upside down', () => {
    gives(five, ['reverse'], [e, d, c, b, a]);
    gives([a, blank], ['reverse'], [blank, a]);
    gives([], ['reverse'], []);
  });

  it('rotateLeft() brings the bottom values to the top, wrapping around the size', () => {
    for (const n of [2, 7, -3, 5e15 + 2]) gives(five, ['rotateLeft', n], [d, e, a, b, c]);
  });

  it('rotateRight() sends the top values to the bottom, wrapping around the size', () => {
    for (const n of [2, 7, -3, 5e15 + 2]) gives(five, ['rotateRight', n], [c, d, e, a, b]);
  });

  const peak = Math.min(EVERY_SIZE_UP_TO, context.maxSize);
  const [duplicate, swap, reverse] = reorderings(context, 1, 1);
  // Each operation gets a stack of its own. On a shared stack, reverse() could rebuild the storage, and so
  // hide a layout on which swap() or duplicate() would fail.
  for (const [name, operation] of Object.entries({ duplicate, swap, reverse })) {
    it(`${name}() works at every size up to ${peak}, as one stack grows and shrinks`, () => {
      const driver = Driver.start(context, `it has ${name}() called at every size`);
      const checkAt = (size: number): unknown =>
        driver.growTo(size).shrinkTo(size).apply(operation).checkArray().shrinkTo(size);
      for (let size = 1; size <= peak; size++) checkAt(size);
      if (operation !== reverse) for (let size = peak - 1; size > 0; size--) checkAt(size);
    });
  }

  for (const method of ['rotateLeft', 'rotateRight'] as const) {
    it(`${method}() does nothing for whole turns, or when empty`, () => {
      for (const n of [0, -0, 5, -10]) gives(five, [method, n], five);
      gives([], [method, 3], []);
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
