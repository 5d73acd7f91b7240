// The own property `[[Values]]`. Tools that compare, copy or show an object read its own properties, and
// without this one they would take every collection for the same empty object.

export const VALUES = '[[Values]]';

/** The key of the method behind the property. No subclass can override it, as it can `toArray`. */
export const READ_VALUES = Symbol();

type Readable = { [READ_VALUES](): unknown[] | undefined };

/** The array that each collection gave last. It is held weakly, so it keeps no removed value alive. */
const lastGiven = new WeakMap<Readable, WeakRef<readonly unknown[]>>();

/** All instances share these two functions. With functions of its own, V8 makes each a slow dictionary. */
const PROPERTY: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: Readable) {
    const values = this[READ_VALUES]();
    if (values === undefined) return undefined;
    // Redux Toolkit takes a different array for a mutation, so unchanged values give the same one.
    const last = lastGiven.get(this)?.deref();
    if (last?.length === values.length && last.every((value, i) => Object.is(value, values[i]))) {
      return last;
    }
    if (typeof WeakRef === 'function') lastGiven.set(this, new WeakRef(values));
    return Object.freeze(values);
  },
  // Assignment is ignored, so that a subclass can copy its fields with `Object.assign(super.clone(), this)`.
  set() {},
};

export function defineValues(collection: Readable): void {
  // A descriptor inherits whatever is set on `Object.prototype`, and these two would make it invalid. One
  // with no prototype is safe, but takes V8 half as long again, so it is used only then.
  if ('value' in PROPERTY || 'writable' in PROPERTY) Object.setPrototypeOf(PROPERTY, null);
  Object.defineProperty(collection, VALUES, PROPERTY);
}
