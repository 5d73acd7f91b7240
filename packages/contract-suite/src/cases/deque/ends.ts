import type { Cases } from '../../context';
import { integers, NOT_INTEGERS } from '../../values';
import { popBack, popFront, pushBack, pushFront, reverse, rotate } from './operations';

export const bothEnds: Cases = ({ it, start, anyValue, range, awkward }) => {
  const [a, b] = range(2, 1);

  for (const [name, push] of Object.entries({ pushFront, pushBack })) {
    it(`${name}() keeps any value as it is, and returns this`, () => {
      const trial = start([]);
      trial.holds(awkward.reduce<unknown[]>((model, value) => push(value)(trial, model), []));
    });
  }

  it('pushFront() and pushBack() add exactly one value, whatever they are given', () => {
    const trial = start([]);
    trial.call('pushFront', a, 0, [a]).chains();
    trial.call('pushBack', b, 0, [b]).chains();
    trial.holds([a, b]);
    if (!anyValue) return;
    trial.call('pushFront').chains();
    trial.call('pushBack').chains();
    trial.holds([undefined, a, b, undefined]);
  });

  for (const [name, pop] of Object.entries({ popFront, popBack })) {
    it(`${name}() gives each value in turn, then undefined, and does no harm`, () => {
      const trial = start(awkward);
      let model = awkward;
      for (let i = 0; i < awkward.length + 2; i++) trial.holds((model = pop(trial, model)));
      trial.holds(pushFront(a)(trial, pushBack(b)(trial, model)));
    });
  }

  it('rotate() moves the first values to the back, wrapping around the size', () => {
    for (const values of [[], [a], range(5), awkward]) {
      for (const n of [...integers(15, -7), -0, 5e15 + 2]) {
        const trial = start(values);
        trial.holds(rotate(n)(trial, values));
      }
    }
  });

  it('rotate() refuses what is not an integer, even when empty', () => {
    for (const values of [range(5), []]) {
      const trial = start(values);
      for (const n of NOT_INTEGERS) trial.call('rotate', n).throws(RangeError);
      trial.holds(values);
    }
  });

  it('reverse() turns it round in place, and returns this', () => {
    for (const values of [[], [a], [a, b], range(3, 1), awkward]) {
      const trial = start(values);
      trial.holds(reverse(trial, values));
    }
  });
};
