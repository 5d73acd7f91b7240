// An app as Vite builds it. drop-in.test.ts does the same with React Native's Babel preset.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { printedIn } from '../support/browser';
import { projectWith } from '../support/on-demand';
import { fixture } from '../support/places';
import { run } from '../support/shell';
import { expectEveryClassToPass, placeEveryClass } from '../support/suite';
import { EXPECTED } from '../support/typescript';

const project = projectWith('vite', ['vite@6.4.6']);
placeEveryClass(project);
cpSync(fixture('compat.ts'), join(project, 'compat.ts'));
writeFileSync(
  join(project, 'index.html'),
  `<script type="module">import './compat.ts'; import './every-class.js';</script>`,
);

function builtCode(app: string): string {
  const assets = join(app, 'dist/assets');
  return readFileSync(join(assets, readdirSync(assets)[0]), 'utf8');
}

it.each(['7.3.8', '8.4.5'])('needs no setting in Vite %s', (version) => {
  const app = projectWith(`vite-${version}`, [`vite@${version}`]);
  const script = `import { ArrayQueue } from '@lifofifo/array-queue'; console.log(new ArrayQueue());`;
  writeFileSync(join(app, 'index.html'), `<script type="module">${script}</script>`);
  run(app, ['node', 'node_modules/vite/bin/vite.js', 'build']);
  expect(builtCode(app)).toContain('this.#');
});

it.each([
  ['transpiles private fields by default', {}, true],
  ["keeps them with build.target: 'es2022'", { build: { target: 'es2022' } }, false],
])('%s, and every class passes', async (_title, config, transpiled) => {
  writeFileSync(join(project, 'vite.config.js'), `export default ${JSON.stringify(config)}`);
  run(project, ['node', 'node_modules/vite/bin/vite.js', 'build']);
  expect(builtCode(project).includes('this.#')).toBe(!transpiled);

  const [compat, ...outcomes] = await printedIn('Chromium', join(project, 'dist'), 3);
  expect(JSON.parse(compat)).toEqual(EXPECTED.compat);
  expectEveryClassToPass(outcomes);
});
