import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const file = join(__dirname, 'fixtures/program.ts');

function typeErrors(source: string) {
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (join(path) === file ? source : ts.sys.readFile(path));
  const errors = ts.getPreEmitDiagnostics(ts.createProgram([file], options, host));
  return errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

describe('a strict program written for the originals', () => {
  const program = readFileSync(file, 'utf8');
  const migrated = program.replaceAll("from '", "from '@lifofifo/compat/");

  it('compiles against them, and against ours', () => {
    expect(typeErrors(program)).toEqual([]);
    expect(typeErrors(migrated)).toEqual([]);
  });

  it("takes shtack's values for any type, unless told one", () => {
    const shtack = `import shtack from '@lifofifo/compat/shtack'; export const n: number = new shtack.Stack`;
    expect(typeErrors(`${shtack}().push(1).pop();`)).toEqual([]);
    expect(typeErrors(`${shtack}<string>().push('a').pop();`)).toHaveLength(1);
  });

  it('is still checked', () => {
    expect(typeErrors(`${migrated} new Queue(1).enqueue('a');`)).toHaveLength(1);
  });
});

it.each([
  ['module', 'await import'],
  ['commonjs', 'require'],
])('shares one LinkedList across the subpaths, as %s', (type, load) => {
  const script = `
    const { LinkedList } = ${load}('@lifofifo/compat/linked-list-typescript');
    const { Stack } = ${load}('@lifofifo/compat/stack-typescript');
    const { Queue } = ${load}('@lifofifo/compat/queue-typescript');
    console.log(String([new Stack() instanceof LinkedList, new Queue() instanceof LinkedList]));`;
  const args = [`--input-type=${type}`, '--eval', script];
  expect(execFileSync(process.execPath, args, { encoding: 'utf8' })).toBe('true,true\n');
});
