import { gzipSync } from 'node:zlib';
import { CLASSES } from '@lifofifo/testing/classes.js';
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
  describe.each(CLASSES)('$name', ({ name, package: subpath, kind, sizeCap: bytes }) => {
    const alone = `export { ${name} } from '${prefix}${subpath}'`;

    it(`is at most ${bytes / 1000} KB, minified and gzipped`, () => {
      expect(gzipSync(bundle(alone).code).length).toBeLessThanOrEqual(bytes);
    });

    it('brings no other class', () => {
      const classes = bundle(alone).code.match(/"(?=[A-Z])\w*(Stack|Queue|Deque|List|Node)"/g);
      const needed = { AsyncQueue: ['ArrayQueue'], LinkedList: ['ListNode'] }[name] ?? [];
      expect(new Set(classes)).toEqual(new Set([name, ...needed].map((each) => `"${each}"`)));
    });

    it('brings no base class or function of contract', () => {
      expect(bundle(alone).code).not.toMatch(/Abstract|must define|removeWhile/);
    });

    it('keeps its name when minified', () => {
      const program = `import * as ours from '${prefix}${subpath}';
        import { ArrayQueue } from '${prefix}array-queue';
        import { classNamed, construct } from ${JSON.stringify(require.resolve('@lifofifo/testing/classes.js'))};
        const first = ${kind === 'async' ? '{ backing: ArrayQueue.of(1) }' : '[1]'};
        console.log(construct(classNamed('${name}'), ours.${name}, first))`;
      expect(output(program)).toBe(`${name}(1) [ 1 ]`);
    });
  });

  it.each([
    ['contract', 'removeWhile', 1000],
    ['contract', 'removeUpTo', 850],
    ['contract', 'findIndex', 500],
    ['contract', 'RemovalError', 400],
    ['bounded', 'CapacityError', 300],
    ['async-queue', 'ClosedError', 150],
  ])('takes from %s only %s, in at most %i bytes', (subpath, name, bytes) => {
    const { code } = bundle(`export { ${name} } from '${prefix}${subpath}'`);
    expect(gzipSync(code).length).toBeLessThanOrEqual(bytes);
  });

  it.each([
    ['contract', 'AbstractQueue', /AbstractStack|AbstractDeque|removeWhile/],
    ['contract', 'AbstractStack', /AbstractQueue|AbstractDeque|removeWhile/],
    ['compat/array-like', 'Queue', /ArrayStack/],
    ['compat/array-like', 'Stack', /ArrayQueue/],
  ])('drops the rest of %s from %s', (subpath, name, rest) => {
    expect(bundle(`export * from '${prefix}${subpath}'`).code).toMatch(rest);
    expect(bundle(`export { ${name} } from '${prefix}${subpath}'`).code).not.toMatch(rest);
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
  ])('bundles no other drop-in class with %s', (subpath, extended) => {
    const { files } = bundle(`export * from '${prefix}compat/${subpath}'`);
    const compat = new Set(files.match(/shtack|array-like|array-peek|[a-z-]+-typescript/g));
    expect(compat).toEqual(new Set([subpath, ...extended]));
  });
});
