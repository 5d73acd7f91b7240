// What an editor shows for our members.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { projectWith } from '../support/on-demand';
import { installed, newClone, packages, subpathsOf } from '../support/places';
import { run } from '../support/shell';

describe('TypeDoc', () => {
  const project = projectWith('typedoc', ['typedoc@0.28.20', `typescript@${ts.version}`]);
  const clone = newClone('documented');
  const entryPoints = packages.flatMap((name) =>
    subpathsOf(clone, 'packages', name)
      .filter((subpath) => !subpath.includes('internal'))
      .map((subpath) => `packages/${name}/src/${subpath === '.' ? 'index' : subpath}.ts`),
  );
  const options = {
    entryPoints,
    tsconfig: 'config/tsconfig.all.json',
    emit: 'none',
    disableSources: true,
    excludeInternal: true,
    excludeProtected: true,
    excludeExternals: true,
    validation: { notDocumented: true, notExported: false },
    requiredToBeDocumented: [
      'Class',
      'Interface',
      'TypeAlias',
      'Function',
      'Constructor',
      'Method',
      'Property',
      'Accessor',
    ],
    packagesRequiringDocumentation: packages.map((name) => `@lifofifo/${name}`),
    treatValidationWarningsAsErrors: true,
  };
  writeFileSync(join(clone, 'typedoc.json'), JSON.stringify(options));
  const validate = () => run(clone, ['node', join(project, 'node_modules/typedoc/bin/typedoc')]);

  it('finds no public member without TSDoc', () => {
    expect(validate).not.toThrow();
  });

  it('would find one', () => {
    const index = join(clone, 'packages/bounded/src/index.ts');
    appendFileSync(index, '/** A class. */ export class Planted { bare() {} }');
    expect(validate).toThrow(/Planted\.bare.*does not have any documentation/);
  });
});

describe('the installed types', () => {
  /** The package, an expression on its exports that ends in a member, and words of that member's hover. */
  const CLAIMS = [
    ['priority-queue', 'PriorityQueue.prototype.drain', 'O(log n) a step'],
    ['priority-queue', 'PriorityQueue.prototype.forEach', 'O(log n) a step'],
    ['priority-queue', 'PriorityQueue.prototype.toJSON', 'O(n log n)'],
    ['priority-queue', 'PriorityQueue.prototype.updateEntry', 'use `reorder()`'],
    ['priority-queue', 'PriorityQueue.prototype.enqueueEntry(1).value', 'was enqueued'],
    ['array-queue', 'ArrayQueue.prototype.at', 'Cost: O(1).'],
    ['array-queue', 'ArrayQueue.prototype.peek', 'left in place'],
    ['array-deque', 'ArrayDeque.prototype.at', 'Cost: O(1).'],
    ['linked-queue', 'LinkedQueue.prototype.at', 'O(index)'],
    ...['enqueue', 'enqueueAll'].map((add) => [
      'bounded',
      `BoundedQueue.prototype.${add}`,
      'CapacityError',
    ]),
    ...['push', 'pushAll', 'duplicate'].map((add) => [
      'bounded',
      `BoundedStack.prototype.${add}`,
      'evicts the bottom',
    ]),
    ...['enqueue', 'enqueueAll', 'pushFront', 'pushBack', 'splice'].map((add) => [
      'bounded',
      `BoundedDeque.prototype.${add}`,
      'CapacityError',
    ]),
    ['async-queue', 'AsyncQueue.prototype.take', '`waitForValue`'],
    ['async-queue', 'AsyncQueue.prototype.capacity', 'a `put` waits'],
    ['linked-list', 'LinkedList.prototype.remove', '`removeNode`'],
    ['linked-list', 'LinkedList.prototype.headNode!.next', '`list.nodes()`'],
    ['linked-list', 'LinkedList.prototype.headNode!.value', 'that it holds'],
  ];

  function serviceOn(file: string, text: string) {
    writeFileSync(file, text);
    return ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getScriptFileNames: () => [file],
      getScriptVersion: () => '',
      getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFileSync(name, 'utf8')),
      getCompilationSettings: () => ({
        module: ts.ModuleKind.NodeNext,
        strict: true,
        lib: ['lib.es2022.d.ts'],
        types: [],
      }),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    });
  }

  it.each(CLAIMS)('of %s say of %s: %s', (name, member, words) => {
    const [file, text] = [
      installed('hover.mts'),
      `import * as ours from '@lifofifo/${name}'; ours.${member}`,
    ];
    const hover = serviceOn(file, text).getQuickInfoAtPosition(file, text.length - 1);
    expect(ts.displayPartsToString(hover?.documentation).replaceAll('\n', ' ')).toContain(words);
  });

  it.each([
    ['{ priority: Number }', false],
    ['{ compare: () => 0 }', false],
    ['{ priority: Number, compare: null }', false],
    ['{ priority: Number, compare: () => 0 }', true],
  ])('strike through new PriorityQueue(%s): %s', (options, struck) => {
    const file = installed('options.mts');
    const service = serviceOn(
      file,
      `import { PriorityQueue } from '@lifofifo/priority-queue'; new PriorityQueue(${options});`,
    );
    expect(service.getSemanticDiagnostics(file)).toEqual([]);
    expect(service.getSuggestionDiagnostics(file).some((each) => each.reportsDeprecated)).toBe(
      struck,
    );
  });
});
