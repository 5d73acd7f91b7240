import { runBuilt } from './memory';

/** For the classes on blocks. It guards the cause of slow bursts, which is reallocating between them. */
export function describeBursts(name: string, add: string, remove: string): void {
  /** The sizes at which bursts allocate too much. `clears` plants a fault: dropping the storage each time. */
  const wastefulSizes = (largest: number, clears: boolean) =>
    runBuilt(
      (exports, _heap, [name, add, remove, largest, clears]) => {
        const BLOCK = 1024;
        let [resizes, blocks] = [0, 0];
        // Every resize, up or down, involves storage that is shorter than a block.
        globalThis.Array = new Proxy(Array, {
          construct: (Real, [length]) => (length < BLOCK ? resizes++ : blocks++, new Real(length)),
        });
        const wasteful = [];
        for (let size = 1; size <= largest; size++) {
          const collection = new exports[name]();
          const bursts = Math.max(60, Math.ceil(20_000 / size));
          [resizes, blocks] = [0, 0];
          for (let burst = 0; burst < bursts; burst++) {
            for (let i = 0; i < size; i++) collection[add](i);
            for (let i = 0; i < size; i++) collection[remove]();
            if (clears) collection.clear();
          }
          // Growing takes some resizes at first. After that, every block comes from the pool.
          const allowedBlocks = 4 + Math.ceil(size / BLOCK);
          if (resizes > 30 || blocks > allowedBlocks) wasteful.push(size);
        }
        return wasteful;
      },
      [name, add, remove, largest, clears],
    );

  describe(`${name} in bursts`, () => {
    it('soon stops resizing, at every size up to three blocks and beyond', () => {
      expect(wastefulSizes(3100, false)).toEqual([]);
    });

    it('would be caught if it did not', () => {
      expect(wastefulSizes(16, true)).toContain(16);
    });
  });
}
