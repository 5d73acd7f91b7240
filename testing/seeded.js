/** Seeded choices, for the model tests that run without a test runner. */
export function seeded(seed) {
  let state = seed * 7919;
  const below = (bound) => (state = (state * 48_271) % 2_147_483_647) % bound;
  return { below, pick: (choices) => choices[below(choices.length)] };
}

/** Makes an assertion that compares by JSON, and whose error starts with `title`. */
export const sameIn = (title) => (what, actual, expected) => {
  const [got, due] = [actual, expected].map((each) => JSON.stringify(each));
  if (got !== due) throw new Error(`${title}: ${what} ${got}, not ${due}.`);
};
