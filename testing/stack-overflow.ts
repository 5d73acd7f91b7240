import { classNamed, METHODS } from './classes.js';
import { runBuilt } from './memory';

/** For the classes on blocks: a call that overflows the call stack has no effect. Call it from `test/heavy`. */
export function describeStackOverflow(name: string): void {
  const { kind, options } = classNamed(name);

  it(`${name} adds and removes each value once, though every call first overflows the stack`, () => {
    const { removed, overflows } = runBuilt(
      (exports, _heap, [name, { add, remove }, options]) => {
        const collection = options ? new exports[name](options) : new exports[name]();
        const removed = [];
        let overflows = 0;
        // Tries a call at the greatest depth, and then one frame higher each time, until it succeeds.
        function atTheLimit(call) {
          try {
            return atTheLimit(call);
          } catch {
            overflows++;
            return call();
          }
        }
        for (let round = 0; round < 2; round++) {
          for (let i = 0; i < 2100; i++) atTheLimit(() => collection[add](i));
          for (let i = 0; i < 2100; i++) {
            if (i % 500 === 0) collection.values();
            removed.push(atTheLimit(() => collection[remove]()));
          }
        }
        return { removed: removed.concat(collection.toArray()), overflows };
      },
      [name, METHODS[kind], options],
    );
    const round = Array.from({ length: 2100 }, (_, i) => (kind === 'stack' ? 2099 - i : i));
    expect(overflows).toBeGreaterThan(2 * removed.length);
    expect(removed).toEqual([...round, ...round]);
  });
}
