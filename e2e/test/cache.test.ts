import { readdirSync, renameSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { runtime } from '../support/on-demand';
import { newClone, readJson, scratch } from '../support/places';
import { run } from '../support/shell';

const clone = newClone('cache');
const contract = join(clone, 'packages/contract');
run(clone, ['pnpm', 'install', '--frozen-lockfile', '--prefer-offline', '--ignore-scripts']);

it('packs no file of another build after a cache hit', () => {
  function buildAndPack() {
    const log = run(clone, ['pnpm', 'build', '--filter=@lifofifo/contract']);
    run(contract, ['pnpm', 'pack', '--out', scratch('cached.tgz')]);
    return { log, files: run(scratch(), ['tar', '-tf', 'cached.tgz']) };
  }
  const first = buildAndPack();
  writeFileSync(join(contract, 'src/stale.ts'), 'export const stale = 1;');
  const manifest = readJson(contract, 'package.json');
  manifest.exports['./stale'] = { import: { default: './dist/stale.js' } };
  writeFileSync(join(contract, 'package.json'), JSON.stringify(manifest));
  expect(buildAndPack().files).toContain('stale');
  run(clone, ['git', 'stash', '--include-untracked']);
  const last = buildAndPack();
  expect(last.log).toContain('build: cache hit');
  expect(last.files).toBe(first.files);
});

it('does not test a stale file of the examples', () => {
  const build = () => run(clone, ['pnpm', 'build', '--filter=@lifofifo/examples']);
  build();
  renameSync(join(clone, 'examples/src/start.ts'), join(clone, 'examples/src/begin.ts'));
  build();
  const built = readdirSync(join(clone, 'examples/dist'));
  expect([built.includes('begin.js'), built.includes('start.js')]).toEqual([true, false]);
});

it('keeps a test result for the Node.js version that gave it', () => {
  function hashOn(node: string) {
    const env = { PATH: dirname(node) + delimiter + process.env.PATH };
    const plan = run(clone, ['pnpm', '--silent', 'test', '--dry=json'], env);
    return JSON.parse(plan).tasks.find(({ taskId }) => taskId === '@lifofifo/contract#test').hash;
  }
  const [first, other, again] = ['node@24', 'node@26', 'node@24'].map(runtime).map(hashOn);
  expect(again).toBe(first);
  expect(other).not.toBe(first);
});

it("leaves nothing at the root of a fresh clone but node_modules, after the README's commands", () => {
  const fresh = newClone('tidy');
  const before = readdirSync(fresh);
  const pnpm = (...args: string[]) => run(fresh, ['npx', '--yes', 'pnpm@10', ...args]);
  pnpm('start', 'docs');
  pnpm('test', '--filter=@lifofifo/contract');
  expect(readdirSync(fresh).filter((name) => !before.includes(name))).toEqual(['node_modules']);
});
