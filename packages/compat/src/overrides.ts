/** The collections whose read is inside an override now, each with whether that has come back to it. */
const reading = new Map<object, boolean>();

/**
 * Reads `collection` through a member that its subclass overrides, as the original library does.
 *
 * The override may itself be built on this read, as in `*[Symbol.iterator]() { yield* this.toArray(); }`.
 * Then the read is what the override starts from, so it gives the values as they are stored.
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
