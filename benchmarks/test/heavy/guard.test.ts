import { evaluate, imports } from '../support';

it('has cases that all run, and leave the size as it was', () => {
  const sizes = evaluate(
    `${imports('builds', 'cases', 'subjects', 'task')}
    const sizes = new Set();
    for (const { subject, call } of await cases.casesOf(builds.TODAY)) {
      const loaded = await subjects.loadSubject(builds.TODAY.loader, subject);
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
      const all = await cases.casesOf(builds.TODAY);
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
        const loaded = await subjects.loadSubject(builds.TODAY.loader, subject);
        spyOn(loaded.Class.prototype);
        const functions = Object.fromEntries(Object.entries(loaded.functions).map(([name, each]) => [name, spy(name, each)]));
        const fixture = task.newFixture({ ...loaded, functions }, 8);
        const collection = loaded.make(fixture.values);
        used.clear();
        await calls.callsOf(subject)[call](collection, fixture);
        // A constructor has no spy.
        for (const member of calls.membersIn(call).filter((name) => name !== 'constructor')) {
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
