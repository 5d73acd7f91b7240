import { inspect } from 'node:util';
import { fail } from './fail';

/** `create` makes an instance of the class, or of a subclass, that iterates as the values given. */
export function describePrinting(name: string, Class, create): void {
  const hook = Class.prototype[inspect.custom];

  describe(`printing ${name}`, () => {
    it('names a subclass, unless it has no name', () => {
      class Jobs extends Class {}
      expect(inspect(create([1], Jobs))).toBe('Jobs(1) [ 1 ]');
      expect(inspect([create([1], Jobs)], { depth: 0 })).toBe('[ [Jobs] ]');
      expect(inspect(create([1], class extends Class {}))).toBe(`${name}(1) [ 1 ]`);
    });

    it('shows the values whatever the arguments of the hook', () => {
      const odd = [undefined, null, 5, 'x', Symbol(), {}, () => 1, () => fail()];
      const options = [...odd, ...odd.flatMap((x) => [{ inspect: x }, { maxArrayLength: x }])];
      const collection = create([1, 'a'], Class);
      const texts = odd.flatMap((depth) =>
        options.flatMap((given) =>
          // With neither, it is a debugger's call for a label.
          odd
            .filter((format) => given !== undefined || format !== undefined)
            .map((format) => hook.call(collection, depth, given, format)),
        ),
      );
      expect(new Set(texts)).toEqual(new Set([`${name}(2) [ 1, 'a' ]`]));
    });

    it('uses a formatter that comes in the options, and stops at a cycle there', () => {
      const holder = { collection: undefined };
      holder.collection = create([1, holder], Class);
      const options = {
        inspect: (x) => (x === holder ? hook.call(x.collection, 2, options) : `<${x}>`),
      };
      expect(hook.call(holder.collection, 2, options)).toBe(`${name}(2) [ <1>, [Circular] ]`);
    });

    it('names whatever else has its prototype', () => {
      const collection = create([1], Class);
      for (const other of [
        Class.prototype,
        Object.create(Class.prototype),
        Object.create(collection),
        new Proxy(collection, {}),
      ]) {
        expect(hook.call(other, 2, {}, inspect)).toMatch(
          new RegExp(`^\\[${name}]$|^${name}\\(1\\) \\[ 1 ]$`),
        );
      }
    });

    it('prints through a proxy', () => {
      for (const showProxy of [false, true]) {
        expect(inspect(new Proxy(create([1], Class), {}), { showProxy })).toContain(name);
      }
    });

    it('lets a tool read every inherited key, and bind the methods', () => {
      const collection = create([1], Class);
      const bound = {};
      for (let at = collection; at !== null; at = Object.getPrototypeOf(at)) {
        for (const key of Reflect.ownKeys(at)) {
          if (typeof collection[key] === 'function') bound[key] = collection[key].bind(collection);
        }
      }
      expect(bound[inspect.custom](2, {}, inspect)).toBe(`${name}(1) [ 1 ]`);
    });

    it('survives any other receiver', () => {
      const { proxy, revoke } = Proxy.revocable({}, {});
      revoke();
      for (const other of [undefined, null, 5, {}, Object.create(null), proxy]) {
        expect(hook.call(other, 2, {}, inspect)).toMatch(/^\[\w+]$/);
      }
    });
  });
}
