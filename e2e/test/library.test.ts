// A library that is typed against the interfaces, made as docs/installing.md says.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newProject, repository, scratch, tarball } from '../support/places';
import { run } from '../support/shell';
import { compile, COMPILERS } from '../support/typescript';

const page = readFileSync(join(repository, 'docs/installing.md'), 'utf8');
const [, dependencies] = /^## Writing a library.*?^```json\n(.*?)^```$/ms.exec(page)!;

function build(project: string, source: string) {
  writeFileSync(join(project, 'index.ts'), source);
  compile(project, COMPILERS.ours, ['index.ts'], { module: 'nodenext', declaration: true });
}

beforeAll(() => {
  const library = newProject('library');
  const manifest = {
    name: 'batches',
    version: '1.0.0',
    type: 'module',
    main: 'index.js',
    files: ['index.js', 'index.d.ts'],
  };
  writeFileSync(
    join(library, 'package.json'),
    JSON.stringify({ ...manifest, ...JSON.parse(dependencies) }),
  );
  cpSync(tarball('contract'), join(library, 'vendor/lifofifo-contract.tgz'));
  run(library, ['pnpm', 'install', '--offline']);
  build(
    library,
    `import { type Queue, removeUpTo } from '@lifofifo/contract';
    export const nextBatch = <T>(queue: Queue<T>) => [removeUpTo(queue, 2), queue] as const;`,
  );
  run(library, ['pnpm', 'pack', '--out', scratch('batches.tgz')]);
});

it.each([
  ['array-queue', 'ArrayQueue([3, 1, 2])', '[[3,1],[2]]'],
  ['priority-queue', 'PriorityQueue<number>({ priority: Number }, [3, 1, 2])', '[[1,2],[3]]'],
])('serves an app on %s, under pnpm', (name, construction, printed) => {
  const app = newProject(`app-${name}`);
  run(app, [
    'pnpm',
    'add',
    '--offline',
    scratch('batches.tgz'),
    tarball('contract'),
    tarball(name),
  ]);
  build(
    app,
    `import * as backing from '@lifofifo/${name}';
    import { nextBatch } from 'batches';
    declare const console: { log(text: string): void };
    export const [batch, rest] = nextBatch(new backing.${construction});
    console.log(JSON.stringify([batch satisfies number[], rest]));`,
  );
  expect(run(app, ['node', 'index.js'])).toBe(printed);
});
