import { PROTECTED } from './subclasses.js';
import type { Subject } from './subjects.js';

/** The names on an object's own classes. A name with `_` is the storage of a drop-in class. */
function namesOn(object: object): string[] {
  const names: string[] = [];
  for (let at = object; at !== Object.prototype; at = Object.getPrototypeOf(at) as object) {
    for (const key of Reflect.ownKeys(at)) {
      const name = typeof key === 'string' ? key : key.description;
      // A symbol without a name, or a registered one, is for our own packages or for a tool.
      if (typeof key === 'symbol' && !name?.startsWith('Symbol.')) continue;
      // One release has an index 0, which only throws.
      if (name!.startsWith('_') || name === '0') continue;
      names.push(name!);
      if (Object.getOwnPropertyDescriptor(at, key)!.set) names.push(`set ${name}`);
    }
  }
  return names;
}

type Handing = Record<string, ((value?: unknown) => object) | undefined> & { headNode?: object };

/** The public members of a class, and of the nodes, entries and async iterators that it hands out, and the
 * functions of `contract` that take it. */
export function membersOf({ Class, isAbstract, make, functions }: Subject): string[] {
  const collection = make([{ id: 0 }]) as Handing;
  const iterator = Symbol.asyncIterator in collection ? collection.values!() : undefined;
  const handed = {
    node: collection.headNode,
    entry: collection.enqueueEntry?.({ id: 0 }),
    // Its fields are not public.
    iterator:
      iterator &&
      Object.fromEntries(
        ['next', 'return', 'throw'].filter((name) => name in iterator).map((name) => [name, 0]),
      ),
  };
  const ofHanded = Object.entries(handed).flatMap(([owner, object]) =>
    namesOn(object ?? {})
      .filter((name) => !/^(constructor|Symbol\.toStringTag)$/.test(name))
      .map((name) => `${owner}.${name}`),
  );
  const statics = Object.getOwnPropertyNames(Class).filter(
    (name) => !/^(length|name|prototype)$/.test(name),
  );
  const isCollection = 'drain' in collection && Symbol.iterator in collection;
  const ofContract = Object.keys(functions).filter((name) => isCollection && /^[a-z]/.test(name));
  const own = namesOn(collection).filter((name) => !(isAbstract && PROTECTED.test(name)));
  return [...new Set([...own, ...statics, ...ofHanded, ...ofContract])];
}
