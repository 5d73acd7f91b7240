import { CLASSES } from '@lifofifo/testing/classes.js';
import { call, evaluate, imports, node } from './support';

it('has a case for every public member of every class', () => {
  const { cases, unguarded } = evaluate(imports('builds', 'cases'), 'cases.casesOf(builds.TODAY)');
  expect(unguarded).toEqual([]);
  expect(new Set(cases.map(({ subject }) => subject)).size).toBe(CLASSES.length + 10);
});

it('would notice a member that has no case', () => {
  const planted = `import { ArrayQueue } from '@lifofifo/array-queue';
    Object.getPrototypeOf(ArrayQueue).prototype.rear = () => {};`;
  const { unguarded } = evaluate(
    imports('builds', 'cases') + planted,
    'cases.casesOf(builds.TODAY)',
  );
  expect(unguarded).toContain('ArrayQueue: rear');
});

it('has a subject for every class that a package exports', () => {
  const missing = evaluate(
    `${imports('builds', 'subjects')} import { readdirSync } from 'node:fs';
    const load = (await import(builds.TODAY.loader)).importOurs;
    const names = readdirSync('../packages').filter((name) => !/^(compat|contract-suite)/.test(name));
    const exported = await Promise.all(names.map((name) => load(name)));`,
    `exported.flatMap(Object.keys).filter((name) => /^[A-Z]/.test(name) && !subjects.SUBJECTS.includes(name))`,
  );
  expect(missing.sort()).toEqual(['CapacityError', 'ClosedError']);
});

it.each([
  [
    'does not load',
    'throw new Error("broken")',
    /build old does not load ArrayQueue: Error: broken/,
  ],
  ['has no class', 'return {}', /build old has none of our classes/],
])('stops at a release that %s', (_fault, body, message) => {
  const loader = `data:text/javascript,export async function importOurs() { ${body} }`;
  const build = JSON.stringify({ name: 'old', loader });
  expect(() => evaluate(imports('cases'), `cases.casesOf(${build})`)).toThrow(message);
});

it('reads the one list of releases', () => {
  expect(call('guard/builds', 'releasedCommits()').stdout).toMatch(/3f06aae.*6cde051.*17a5985/s);
});

describe('the verdict', () => {
  /** On racers that only say how long they took: each build's nanoseconds, by how often it was started. */
  const verdict = (times: Record<string, number[]>, timed = { subject: 'X', call: 'y' }) =>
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
      `judge.judge(${JSON.stringify(timed)}, 8, builds, { start }).then((found) => found ?? null)`,
    );

  it('names the fastest release, though the last was as slow as today', () => {
    const { release, now, then, exception } = verdict({ today: [16], first: [10], last: [16] });
    expect([release, (now / then).toFixed(1), exception]).toEqual(['first', '1.6', undefined]);
  });

  it("accepts a slower call up to its exception's limit, and no further", () => {
    const clone = { subject: 'BoundedQueue', call: 'clone' };
    expect(verdict({ today: [22], last: [10] }, clone).exception).toMatchObject({ limit: 2.3 });
    expect(verdict({ today: [24], last: [10] }, clone)).not.toHaveProperty('exception');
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
