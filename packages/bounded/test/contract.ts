import { describeDeque, describeQueue, describeStack } from '@lifofifo/contract-suite';
import { BoundedDeque, BoundedQueue, BoundedStack } from '../src';

/** Runs the suite on each class. With a `maxSize`, that is the capacity, so the suite fills it exactly. */
export function describeContracts(maxSize?: number): void {
  describe.each(['throw', 'evict'] as const)("with room, under '%s'", (overflow) => {
    const options = { capacity: maxSize ?? 1e9, overflow };
    for (const [describeKind, Class] of [
      [describeQueue, BoundedQueue],
      [describeDeque, BoundedDeque],
      [describeStack, BoundedStack],
    ]) {
      describeKind(Class.name, { describe, it }, (values) => new Class(options, values), {
        maxSize,
      });
    }
  });
}
