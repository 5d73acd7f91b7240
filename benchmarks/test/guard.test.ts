import { evaluate, imports, node } from './support';

it('has cases for every subject', () => {
  const [timed, all] = evaluate(
    imports('builds', 'cases', 'subjects'),
    'cases.casesOf(builds.TODAY).then((found) => [found.map(({ subject }) => subject), subjects.SUBJECTS])',
  );
  expect([...new Set(timed)]).toEqual(all);
});

it('has a subject for every class that a package exports', () => {
  const missing = evaluate(
    `${imports('builds', 'subjects')} import { readdirSync } from 'node:fs';
    const load = (await import(builds.TODAY.loader)).importOurs;
    const names = readdirSync('../packages').filter((name) => !/^(compat|contract-suite)/.test(name));
    const exported = await Promise.all(names.map((name) => load(name)));`,
    `exported.flatMap(Object.keys).filter((name) => /^[A-Z]/.test(name) && !subjects.SUBJECTS.includes(name))`,
  );
  expect(missing.filter((name) => !name.endsWith('Error'))).toEqual([]);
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

describe('the verdict', () => {
  /** On racers that only say how long they took: each build's nanoseconds, by how often it was started. */
  const verdict = (times: Record<string, number[]>) =>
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
      `judge.judge({ subject: 'X', call: 'y' }, 8, builds, { start }).then((found) => found ?? null)`,
    );

  it('names a call that is over the limit at every look', () => {
    const { call, now, then } = verdict({ today: [16], last: [10] });
    expect([call, (now / then).toFixed(1)]).toEqual(['y', '1.6']);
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
