import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fixture } from './places';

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

/** Puts `fixtures/every-class.js`, and what it imports, in a project. */
export function placeEveryClass(project: string) {
  for (const file of ['every-class.js', 'run-suite.js']) cpSync(fixture(file), join(project, file));
  for (const file of [
    'async-meddling.js',
    'async-model.js',
    'list-adapters.js',
    'seeded.js',
    'walk-model.js',
  ]) {
    cpSync(require.resolve(`@lifofifo/testing/${file}`), join(project, file));
  }
}

/** Checks the two lines that it printed. */
export function expectEveryClassToPass([backings, others]: string[]) {
  expectSuiteToPass(backings);
  expectSuiteToPass(others, ['AsyncQueue', 'LinkedList', 'SinglyLinkedList', 'compare', 'walks']);
}
