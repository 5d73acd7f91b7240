/** Values that a careless collection drops, flattens, calls or confuses with "empty". */
export const AWKWARD: unknown[] = [
  1,
  undefined,
  null,
  NaN,
  -0,
  0,
  '',
  false,
  [],
  [1, [2]],
  {},
  Error,
];

/** More values than a call can take as arguments, or a recursion can walk. No test holds more. */
export const MANY = 200_000;

/** Arguments that a member which takes only an integer must refuse. */
export const NOT_INTEGERS: unknown[] = [1.5, NaN, Infinity, '2', 2n, null, undefined];

export function integers(count: number, first = 0): number[] {
  const all = [];
  for (let i = 0; i < count; i++) all.push(first + i);
  return all;
}

/** Reads up to `count` values and then breaks, so that an endless iterator fails, not hangs. */
export function take(values: Iterable<unknown>, count: number): unknown[] {
  const taken = [];
  for (const value of values) if (taken.push(value) === count) break;
  return taken;
}

/** The Park–Miller generator: the same numbers below `bound` on every runtime. */
export function seeded(seed: number): (bound: number) => number {
  return (bound) => (seed = (seed * 48_271) % 2_147_483_647) % bound;
}
