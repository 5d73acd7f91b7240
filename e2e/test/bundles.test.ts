import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { installed } from '../support/places';
import { run } from '../support/shell';

function bundle(contents: string) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: installed() },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
  return { code: outputFiles[0].text, files: files.join('\n') };
}

const output = (contents: string) =>
  run(installed(), ['node', '--input-type=module', '--eval', bundle(contents).code]);

describe.each(['@lifofifo/', 'lifofifo/'])('from %s', (prefix) => {
  describe.each([
    ['ArrayQueue', 'array-queue', 2500],
    ['ArrayStack', 'array-stack', 2500],
    ['LinkedQueue', 'linked-queue', 2500],
    ['LinkedStack', 'linked-stack', 2500],
    ['ArrayDeque', 'array-deque', 3500],
    ['PriorityQueue', 'priority-queue', 3500],
  ])('%s', (name, subpath, bytes) => {
    const alone = `export { ${name} } from '${prefix}${subpath}'`;

    it(`is at most ${bytes / 1000} KB, minified and gzipped`, () => {
      expect(gzipSync(bundle(alone).code).length).toBeLessThanOrEqual(bytes);
    });

    it('brings no other class', () => {
      const classes = bundle(alone).code.match(/"\w*(Stack|Queue|Deque|List|Node)"/g);
      const expected = name.startsWith('Linked')
        ? ['"SinglyLinkedList"', `"${name}"`]
        : [`"${name}"`];
      expect([...new Set(classes)]).toEqual(expected);
    });

    it('keeps its name when minified', () => {
      const args = name === 'PriorityQueue' ? '{ priority: Number }, [1]' : '[1]';
      const program = `import { ${name} } from '${prefix}${subpath}'; console.log(new ${name}(${args}))`;
      expect(output(program)).toBe(`${name}(1) [ 1 ]`);
    });
  });

  it('keeps the side effect of array-peek', () => {
    expect(output(`import '${prefix}compat/array-peek'; console.log([1, 2].peek())`)).toBe('2');
  });

  it.each([
    ['shtack', []],
    ['array-like', []],
    ['linked-list-typescript', []],
    ['stack-typescript', ['linked-list-typescript']],
    ['queue-typescript', ['linked-list-typescript']],
  ])('bundles no other dialect with %s', (dialect, extended) => {
    const { files } = bundle(`export * from '${prefix}compat/${dialect}'`);
    const dialects = new Set(files.match(/shtack|array-like|array-peek|[a-z-]+-typescript/g));
    expect(dialects).toEqual(new Set([dialect, ...extended]));
  });
});
