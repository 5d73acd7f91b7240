import { call, evaluate, node } from './support';

const imports = (...names: string[]) =>
  names
    .map((name) => `import * as ${name} from '${process.cwd()}/dist/guard/${name}.js';`)
    .join('');

it('has a row for every public member of every class', () => {
  const { rows, unguarded } = evaluate(imports('builds', 'rows'), 'rows.rowsOf(builds.TODAY)');
  expect(unguarded).toEqual([]);
  expect(new Set(rows.map(({ subject }) => subject)).size).toBe(19);
});

it('would notice a member that has no row', () => {
  const planted = `import { BaseQueue } from '${process.cwd()}/node_modules/@lifofifo/contract/dist/internal/index.js';
    BaseQueue.prototype.rear = () => {};`;
  const { unguarded } = evaluate(imports('builds', 'rows') + planted, 'rows.rowsOf(builds.TODAY)');
  expect(unguarded).toContain('ArrayQueue: rear');
});

it('has a subject for every class that a package exports', () => {
  const missing = evaluate(
    `${imports('builds', 'subjects')} import { readdirSync } from 'node:fs';
    const load = (await import(builds.TODAY.loader)).default;
    const names = readdirSync('../packages').filter((name) => !/^(compat|contract)/.test(name));
    const exported = await Promise.all(names.map((name) => load('@lifofifo/' + name)));`,
    `exported.flatMap(Object.keys).filter((name) => !subjects.SUBJECTS.includes(name))`,
  );
  expect(missing.sort()).toEqual(['CapacityError', 'ClosedError']);
});

it('has rows that all run, and leave the size as it was', () => {
  const sizes = evaluate(
    `${imports('builds', 'rows', 'subjects', 'task')}
    const sizes = new Set();
    for (const { subject, call } of (await rows.rowsOf(builds.TODAY)).rows) {
      const loaded = await subjects.loadSubject(builds.TODAY.loader, subject);
      sizes.add(await (await task.taskOf(loaded, subject, call, 8)).run());
    }`,
    '[...sizes]',
  );
  expect(sizes).toEqual([8]);
});

it('reads the one list of releases', () => {
  expect(call('guard/builds', 'releasedCommits()').stdout).toMatch(/3f06aae.*6cde051.*17a5985/s);
});

describe('the verdict', () => {
  /** On racers that only say how long they took: each build's nanoseconds, by how often it was started. */
  const verdict = (times: Record<string, number[]>, row = { subject: 'X', call: 'y' }) =>
    evaluate(
      `${imports('judge')}
      const times = ${JSON.stringify(times)};
      const nothing = async () => {};
      function start({ loader }) {
        const ns = times[loader].length > 1 ? times[loader].shift() : times[loader][0];
        const runFor = async () => ({ milliseconds: ns, values: 1e6 });
        return { ready: async () => ({}), runFor, collectGarbage: nothing, stop: nothing };
      }
      const builds = Object.keys(times).map((name) => ({ name, loader: name }));`,
      `judge.judge(${JSON.stringify(row)}, 8, builds, { start }).then((found) => found ?? null)`,
    );

  it('names the fastest release, though the last was as slow as today', () => {
    const { release, now, then, exception } = verdict({ today: [16], first: [10], last: [16] });
    expect([release, (now / then).toFixed(1), exception]).toEqual(['first', '1.6', undefined]);
  });

  it.each([
    ['is within the limit', { today: [14.5], last: [10] }],
    ['was slow only at first', { today: [30, 10], last: [10] }],
    ['differs by less than a nanosecond', { today: [1], last: [0.5] }],
  ])('is quiet about a call that %s', (_what, times) => {
    expect(verdict(times)).toBeNull();
  });
});

it.each([
  ['nonsense', /^Nothing matches: nonsense/],
  ['--size=many', /^--size takes an integer from 4 up, but got 'many'/],
])('refuses %s', (word, message) => {
  expect(node('dist/guard/main.js', word)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
});
