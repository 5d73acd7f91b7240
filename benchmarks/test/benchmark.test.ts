import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { call, node } from './support';

const scratch = mkdtempSync(join(tmpdir(), 'lifofifo-bench-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const matches = JSON.stringify([
  { ours: 'Ours', workload: 'slow', ratio: 0.5 },
  { ours: 'Ours', workload: 'fast', ratio: 8 },
]);

it('measures only what the filter names', () => {
  const { stdout, stderr, status } = node(
    'dist/main.js',
    'backings',
    'linkedqueue',
    'bursts-1k',
    '--tiny',
    '--runtime=local',
  );
  expect(stderr).toMatch(/^backings: LinkedQueue on bursts-1k, [\d.]+ against [\w-]+\n$/);
  expect(stdout).toMatch(/\| +yocto-queue \|.*\n.*\n\| bursts-1k +\| +[\d.]+ \|/);
  expect(status).toBe(0);
});

it("times an import and a require beside denque's", () => {
  const words = ['import-time', 'array-stack', '--tiny', '--runtime=local'];
  expect(node('dist/main.js', ...words).stdout).toMatch(
    /denque +(\| +[\d.]+ \(1\.0\) ){2}.*array-stack (\| +[\d.]+ \([\d.]+\) ){2}/s,
  );
});

it.each([
  ['nonsense', /^Nothing matches: nonsense/],
  ['--runtime=perl', /^--runtime takes local, .* but got 'perl'/],
  ['--fast', /^Unknown option '--fast'/],
])('refuses %s', (word, message) => {
  expect(node('dist/main.js', '--runtime=local', word)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
});

it('stops when contenders disagree', () => {
  const jobs = JSON.stringify(
    ['ArrayQueue', 'ArrayStack'].map((contender) => ({ contender, workload: 'tiny' })),
  );
  const { stderr } = call(
    'race',
    `race(${jobs}, { runtime: process.execPath, rounds: 1, tiny: true })`,
  );
  expect(stderr).toMatch(/checksums differ on tiny: ArrayQueue has .*, ArrayStack has /);
});

it('checks what comes out of the huge run', () => {
  const fill = (take: string) =>
    call(
      'heap',
      `fillHuge({ create: () => [], put: (c, value) => c.push(value), take: ${take} }, 100)`,
    );
  expect([fill('(c) => c.pop()').status, fill('(c) => c.shift()').status]).toEqual([0, 0]);
  expect(fill('(c) => (c.length === 50 ? c.shift() : c.pop())').stderr).toMatch(
    /The checksum is -?\d+, not -?\d+/,
  );
});

it('reports the geometric mean, the worst, and each loss', () => {
  expect(call('report/tables', `headline(${matches})`).stdout).toMatch(
    /Ours +\| +\*\*2\.00\*\* \| – +\| 0\.50 on slow \|/,
  );
  expect(call('report/tables', `losses(${matches})`).stdout).toMatch(/Ours +\| slow \(0\.50\) +\|/);
  expect(call('report/tables', `runtimeTable({ Bun: ${matches} })`).stdout).toMatch(
    /Ours +\| +2\.00 \(0\.50\) \|/,
  );
});

const sweep = [3, 8, 9, 16].map((size) => ({
  ours: 'Ours',
  workload: `sawtooth-${size}`,
  times: { Ours: 4, Peer: 2 },
  ratio: 0.5,
}));

it('counts the sweep as three workloads, and reports iteration beside the mean', () => {
  const all = [
    ...sweep,
    ...[
      ['other', 8],
      ['iterate-1M', 5],
    ].map(([workload, ratio]) => ({ ours: 'Ours', workload, ratio })),
  ];
  expect(call('report/tables', `headline(${JSON.stringify(all)})`).stdout).toMatch(
    /\*\*1\.00\*\* \| +0\.50 \| 0\.50 on sawtooth-3 \| 5\.00 on iterate-1M/,
  );
  expect(call('report/tables', `losses(${JSON.stringify(all)})`).stdout).toContain(
    '| sawtooth at 4 sizes (0.50 at worst) |',
  );
});

it('gives each call for many values a mean of its own, and one entry among the losses', () => {
  const all = JSON.stringify(
    [
      ['other', 3],
      ['toArray-16', 0.5],
      ['toArray-200', 0.125],
      ['batch-16', 0.8],
      ['batch-200', 5],
    ].map(([workload, ratio]) => ({ ours: 'Ours', workload, ratio })),
  );
  expect(call('report/tables', `headline(${all})`).stdout).toMatch(
    /\*\*3\.00\*\* .*3\.00 on other .*\| 0\.25 on toArray, 2\.00 on batch \|/,
  );
  expect(call('report/tables', `losses(${all})`).stdout).toContain(
    '| toArray at 2 sizes (0.13 at worst), batch-16 (0.80) |',
  );
  expect(call('report/tables', `ratioTable(${all})`).stdout).toMatch(
    /removing\*\* \| \*\*3\.00.*\n.*toArray\*\* +\| \*\*0\.25.*\n.*batch\*\* +\| \*\*2\.00/,
  );
});

it('draws a line through the sweep for each contender, and names it', () => {
  const { stdout } = call('report/sweep-chart', `sweepChart(${JSON.stringify(sweep)})`);
  const lines = stdout.match(/d="M[\d.,]+(L[\d.,]+){3}"/g);
  expect(new Set(lines).size).toBe(2);
  expect(stdout).toMatch(/>Ours<.*>Peer</s);
});

it('draws each ratio, the mean, and the names of the worst and the best workload', () => {
  const { stdout } = call('report/chart', `chart(${matches})`);
  expect(stdout).toMatch(/^<svg.*>mean 2\.00<.*>slow<.*>fast</s);
  expect(stdout.match(/<circle/g)).toHaveLength(2);
});

it('writes a mean clear of the dashed line, even a mean of 1', () => {
  const level = matches.replace('8', '2');
  const { stdout } = call('report/chart', `chart(${level})`);
  const line = /stroke-dasharray.*?<line[^>]* x1="([\d.]+)"/s.exec(stdout)![1];
  const label = /text-anchor="start"[^>]*><text[^>]*translate\(([\d.]+),[^>]*>mean 1\.00</.exec(
    stdout,
  )![1];
  expect(Number(label)).toBeGreaterThan(Number(line));
});

it('rewrites the blocks of a page that it has figures for, and nothing else', () => {
  const page = join(scratch, 'page.md');
  const text = (a: string) =>
    `# Title\n\n<!-- a -->\n\n${a}\n\n<!-- /a -->\n\n<!-- b -->\n\nkept\n\n<!-- /b -->\n`;
  writeFileSync(page, text('old'));
  call('report/pages', `fillPage(${JSON.stringify(page)}, { a: 'new' })`);
  expect(readFileSync(page, 'utf8')).toBe(text('new'));
});
