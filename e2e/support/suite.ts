export const BACKINGS = [
  'ArrayDeque',
  'ArrayQueue',
  'ArrayStack',
  'BoundedDeque',
  'BoundedQueue',
  'BoundedStack',
  'LinkedQueue',
  'LinkedStack',
  'PriorityQueue',
];

/** Checks what `fixtures/run-suite.js` printed. */
export function expectSuiteToPass(printed: string, backings = BACKINGS) {
  const { passed, failures } = JSON.parse(printed);
  expect(failures).toEqual([]);
  expect(Object.keys(passed).sort()).toEqual(backings);
  for (const count of Object.values(passed)) expect(count).toBeGreaterThan(35);
}
