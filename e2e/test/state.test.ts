// Runs what docs/tools.md says of application state, and its two examples, on the real tools.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectWith } from '../support/on-demand';
import { fixture, repository } from '../support/places';
import { run } from '../support/shell';
import { placeClasses } from '../support/suite';
import { compile, COMPILERS } from '../support/typescript';

const project = projectWith('state', [
  '@preact/signals-core@1.15.0',
  '@reduxjs/toolkit@2.16.0',
  '@types/react@19.3.4',
  'devalue@6.0.4',
  'happy-dom@21.0.4',
  'lodash@4.18.1',
  'mobx@7.1.8',
  'react-dom@19.3.1',
  'react@19.3.1',
  'superjson@2.2.7',
  'svelte@5.63.0',
  'vue@3.5.48',
  'zustand@5.1.0',
]);
cpSync(fixture('state'), project, { recursive: true });
placeClasses(project);
cpSync(fixture('tools/shared.cjs'), join(project, 'shared.cjs'));

const page = readFileSync(join(repository, 'docs/tools.md'), 'utf8');
const [toasts, history] = [...page.matchAll(/^```tsx\n(.*?)^```$/gms)].map(([, code]) => code);

function build(sources: Record<string, string>) {
  for (const [file, code] of Object.entries(sources)) writeFileSync(join(project, file), code);
  const options = { module: 'nodenext', lib: ['es2022', 'dom'], skipLibCheck: true };
  compile(project, COMPILERS.ours, Object.keys(sources), options);
}

it.each(['stores', 'transfer'])('is right about %s', (name) => {
  build({ 'use-toasts.ts': toasts, 'history-store.ts': history });
  const printed = run(project, ['node', '--test', '--test-reporter=tap', `${name}.test.js`]);
  expect(printed).toMatch(/^# pass [1-9]\d*\n# fail 0$/m);
});

it('does not compile a change in place', () => {
  expect(() => build({ 'in-place.ts': toasts.replace('.clone()', '') })).toThrow(
    /'enqueue' does not exist on type 'ReadonlyQueue/,
  );
});
