import { describeStackOverflow, runBuilt } from '@lifofifo/testing';
import { kinds } from '../kinds';

describe.each(kinds)('$name', ({ name, add, remove }) => {
  describeStackOverflow(name);

  it.each([false, true])(
    'works after an onEvict that puts values back overflows the stack; iterating: %s',
    (iterates) => {
      const faults = runBuilt(
        (exports, _heap, [name, add, remove, iterates]) =>
          // Each argument moves the point of the overflow by one word.
          Array.from({ length: 60 }, (_, padding) => {
            let putsBack = true;
            const onEvict = (value) => {
              if (iterates) bounded.values();
              if (putsBack) bounded[add](value);
            };
            const options = { capacity: 10_000, overflow: 'evict', onEvict };
            const bounded = new exports[name](options, Array(10_000).keys());
            try {
              Reflect.apply(() => bounded[add](10_000), null, Array(padding));
              return 'no overflow';
            } catch {
              putsBack = false;
            }
            bounded[add](10_001);
            const left = new Set(Array.from({ length: bounded.size }, () => bounded[remove]()));
            return left.size === 10_000 && !left.has(undefined) ? [] : padding;
          }).flat(),
        [name, add, remove, iterates],
      );
      expect(faults).toEqual([]);
    },
  );
});
