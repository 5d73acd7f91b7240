// A collection has a `length`, so tools such as `Buffer.from` take it for an array. Refusing its indexes
// gives them an error in place of `undefined` for each value.

/** This uses no regular expression, whose match a debugger would refuse as a side effect. */
function isIndex(key: string | symbol): key is string {
  return typeof key === 'string' && `${+key >>> 0}` === key;
}

function refusal(index: string): TypeError {
  return new TypeError(`A collection has no index ${index}. Use at(${index}), or toArray().`);
}

/**
 * To print a `Proxy`, Node.js 20 reads index 0 of its target and ignores the result. Printing must not
 * throw, and only the call stack tells that read from any other. The reader's frame comes after
 * the message, `refusal` and the trap.
 */
const READ_TO_PRINT = /^(.*\n){3}.* formatValue \(node:/;

/**
 * A proxy at the end of the prototype chain lists no key, and sees only the lookups that found nothing
 * else. Each of those takes about 30 ns, so a hot path must not probe a collection for a missing member.
 *
 * Classes reach it by `extends`. On Bun, `Object.setPrototypeOf` to a proxy makes every array in the
 * process about 15 times slower.
 */
function newRoot(): new () => object {
  function Root(): void {}
  Root.prototype = new Proxy(
    {},
    {
      get(target, key, receiver: { size: number }): unknown {
        if (isIndex(key) && +key < receiver.size) {
          const error = refusal(key);
          if (!READ_TO_PRINT.test(error.stack!)) throw error;
        }
        // A debugger looks for hooks that we lack, and would refuse `Reflect.get` as a side effect.
        return key in target ? Reflect.get(target, key, receiver) : undefined;
      },
      // This trap is not told which collection was asked, so it refuses every index.
      has(target, key): boolean {
        if (isIndex(key)) throw refusal(key);
        return key in target;
      },
    },
  );
  return Root as unknown as new () => object;
}

/** The root class of every collection. */
export const Unindexed = newRoot();
