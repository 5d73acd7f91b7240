// Each common storage design, written correctly, and then with one fault at a time.
import { blockQueue, blockStack } from './designs/blocks';
import { freeList } from './designs/free-list';
import { headIndex } from './designs/head-index';
import { ring, ringDeque } from './designs/ring';
import { twoStacks } from './designs/two-stacks';
import { firstFailure } from '../support';

const designs = { ring, ringDeque, headIndex, blockQueue, blockStack, twoStacks, freeList };

/** A small and a large threshold, each with the scenarios that pass it. No seeded run is among them. */
const THRESHOLDS = [
  [64, /^around thresholds.* to 257$|^long lives/],
  [1000, /^around thresholds.* to 1025$|^long lives/],
] as const;

describe.each(Object.entries(designs))('%s', (_name, design) => {
  describe.each(THRESHOLDS)('with a threshold of %i', (at, scenarios) => {
    it('passes when it is correct', () => {
      expect(firstFailure(design(undefined, at), at === 64 ? /./ : scenarios)).toBe('It passed.');
    });

    it.each(design.faults)('fails when it %s', (fault) => {
      const failure = firstFailure(design(fault, at), scenarios);
      expect(failure).toMatch(/broke the \w+ contract\.\nScenario: +it /);
    });
  });
});

it('names the scenario and the size in a failure', () => {
  expect(firstFailure(ring('grows without unwrapping', 64), /grows while/)).toMatch(
    /\nScenario: {3}it grows while its contents wrap around, at size 63\n/,
  );
});

it('finds a fault at maxSize, which is a threshold too', () => {
  const Faulty = blockQueue('skips a last block that is exactly full', 77);
  expect(firstFailure(Faulty, /around/, { maxSize: 77 })).toMatch(/Scenario: .* at size 7[67]/);
});
