/**
 * Each collection for which `readThrough` is under way. Its value becomes true if the override calls
 * `readThrough` on that collection again.
 */
const reading = new Map<object, boolean>();

/**
 * Reads `collection` through a member that its subclass overrides, as the original library does.
 *
 * The override may itself be built on this read, as in `*[Symbol.iterator]() { yield*
 * this.toArray(); }`. To avoid endless recursion, the read then gives the values as they are
 * stored.
 */
export function readThrough<R>(collection: object, overridden: () => R, stored: () => R): R {
  if (reading.has(collection)) {
    reading.set(collection, true);
    return stored();
  }
  reading.set(collection, false);
  try {
    const result = overridden();
    return reading.get(collection) ? stored() : result;
  } finally {
    reading.delete(collection);
  }
}
