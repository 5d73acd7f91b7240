import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BACKINGS as BACKING_ROWS, CLASSES, COLLECTIONS } from '@lifofifo/testing/classes.js';
import { transformSync } from 'esbuild';
import { fixture } from './places';

export const BACKINGS = BACKING_ROWS.map(({ name }) => name).sort();

/**
 * Puts the table of classes in a project, with `ours.js`, which exports every class of it.
 * Its imports are static, so that a bundler follows them. Both files also come as CommonJS.
 */
export function placeClasses(project: string) {
  const names = [...new Set(CLASSES.map((row) => row.package))];
  const sources = {
    classes: readFileSync(require.resolve('@lifofifo/testing/classes.js'), 'utf8'),
    ours: names.map((name) => `export * from '@lifofifo/${name}';\n`).join(''),
  };
  for (const [name, source] of Object.entries(sources)) {
    writeFileSync(join(project, `${name}.js`), source);
    writeFileSync(join(project, `${name}.cjs`), transformSync(source, { format: 'cjs' }).code);
  }
}

/** Checks what `fixtures/run-suite.js` printed. */
export function expectSuiteToPass(printed: string, backings = BACKINGS) {
  const { passed, failures } = JSON.parse(printed);
  expect(failures).toEqual([]);
  expect(Object.keys(passed).sort()).toEqual(backings);
  for (const count of Object.values(passed)) expect(count).toBeGreaterThan(35);
}

/** Puts `fixtures/every-class.js`, and what it imports, in a project. */
export function placeEveryClass(project: string) {
  placeClasses(project);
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
  const lists = COLLECTIONS.filter(({ kind }) => kind === 'list').map(({ name }) => name);
  expectSuiteToPass(others, ['AsyncQueue', ...lists, 'compare', 'walks'].sort());
}
