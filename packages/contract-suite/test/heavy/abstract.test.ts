import * as contract from '@lifofifo/contract';
import { minimalClasses } from '@lifofifo/testing/minimal.js';
import { firstFailure } from '../support';

// Adding at the start of an array is O(n), so the largest batches would take minutes.
const options = { maxSize: 300 };

describe.each(Object.values(minimalClasses(contract)))('%p', (Class) => {
  it('passes the suite', () => {
    expect(firstFailure(Class, /./, options)).toBe('It passed.');
  });

  it('passes the suite with a scan()', () => {
    class Scanned extends Class {
      scan() {
        return this.items.values();
      }
    }
    expect(firstFailure(Scanned, /^(?!short|long)/, { maxSize: 16 })).toBe('It passed.');
  });
});
