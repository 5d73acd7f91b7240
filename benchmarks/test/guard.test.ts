import { CLASSES } from '@lifofifo/testing/classes.js';
import { call, evaluate, node } from './support';

const imports = (...names: string[]) =>
  names
    .map((name) => `import * as ${name} from '${process.cwd()}/dist/guard/${name}.js';`)
    .join('');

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

it('has cases that all run, and leave the size as it was', () => {
  const sizes = evaluate(
    `${imports('builds', 'cases', 'subjects', 'task')}
    const sizes = new Set();
    for (const { subject, call } of (await cases.casesOf(builds.TODAY)).cases) {
      const loaded = await subjects.loadSubject(builds.TODAY, subject);
      sizes.add(await (await task.taskOf(loaded, subject, call, 8)).run());
    }`,
    '[...sizes]',
  );
  expect(sizes).toEqual([8]);
});

describe('the names of the cases', () => {
  /** The members that a case names but does not use, after some statements that may plant a fault. */
  const unused = (planted = '') =>
    evaluate(
      `${imports('builds', 'calls', 'cases', 'subjects', 'task')}
      const { cases: all } = await cases.casesOf(builds.TODAY);
      ${planted}
      const used = new Set();
      const spied = new Set();
      const spy = (name, member) => member && function (...args) { used.add(name); return member.apply(this, args); };
      function spyOn(object) {
        if (object === Object.prototype || spied.has(object)) return;
        spied.add(object);
        for (const key of Reflect.ownKeys(object).filter((each) => each !== 'constructor')) {
          const { value, get, set } = Object.getOwnPropertyDescriptor(object, key);
          const name = String(key.description ?? key);
          if (get) Object.defineProperty(object, key, { get: spy(name, get), set: spy('set ' + name, set) });
          else if (typeof value === 'function') object[key] = spy(name, value);
        }
        spyOn(Object.getPrototypeOf(object));
      }
      const unused = new Set();
      for (const { subject, call } of all.filter(({ subject }) => !subject.startsWith('compat'))) {
        const loaded = await subjects.loadSubject(builds.TODAY, subject);
        spyOn(loaded.Class.prototype);
        const functions = Object.fromEntries(Object.entries(loaded.functions).map(([name, each]) => [name, spy(name, each)]));
        const fixture = task.newFixture({ ...loaded, functions }, 8);
        const collection = loaded.make(fixture.values);
        used.clear();
        await calls.callsOf(subject)[call](collection, fixture);
        // A constructor, a static method and the members of what is handed out have no spy.
        for (const member of calls.membersIn(call).filter((name) => !/^(constructor|of|[a-z]+\\..*)$/.test(name))) {
          if (!used.has(member)) unused.add(call + ': ' + member);
        }
      }`,
      '[...unused]',
    );

  it('list only members that they use', () => {
    expect(unused()).toEqual([]);
  });

  it('would be noticed if one did not', () => {
    const planted = `calls.COLLECTIONS.swap = () => {};`;
    expect(unused(planted)).toEqual(['swap: swap']);
  });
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
