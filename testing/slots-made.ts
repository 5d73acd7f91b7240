/** How many array slots a call makes: by `new Array`, `Array.from`, `slice`, `concat` or `push`. */
export function slotsMadeBy(call: () => unknown): number {
  const Real = Array;
  let slots = 0;
  const counted = (array) => ((slots += array.length), array);
  const { from } = Real;
  const { slice, concat, push } = Real.prototype;
  try {
    globalThis.Array = new Proxy(Real, { construct: (_, args) => counted(new Real(...args)) });
    Real.from = (...args) => counted(from.apply(Real, args));
    Object.assign(Real.prototype, {
      slice(...args) {
        return counted(slice.apply(this, args));
      },
      concat(...args) {
        return counted(concat.apply(this, args));
      },
      push(...args) {
        return push.apply(this, counted(args));
      },
    });
    call();
  } finally {
    globalThis.Array = Object.assign(Real, { from });
    Object.assign(Real.prototype, { slice, concat, push });
  }
  return slots;
}
