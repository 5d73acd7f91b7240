// The options for real storage: equals and dispose.
import { isDeepStrictEqual } from 'node:util';
import * as contract from '@lifofifo/contract';
import { fail } from '@lifofifo/testing';
import { minimalClasses } from '@lifofifo/testing/minimal.js';
import { PlainDeque, PlainQueue } from '@lifofifo/testing/plain.js';
import { firstError, firstFailure } from './support';

const { MinimalQueue, MinimalStack, MinimalDeque } = minimalClasses(contract);
const QUICK = /^(?!long lives)/;
const jobs = {
  value: (id) => ({ id }),
  equals: (a, b) => a.id === b.id,
  maxSize: 16,
  dispose() {},
};

/** It gives a new copy at each read, and refuses to work once it is closed. */
function onDisk(Base) {
  const disk = { open: new Set(), made: 0, mostOpen: 0 };
  class OnDisk extends Base {
    constructor(values) {
      super(values);
      disk.made++;
      disk.mostOpen = Math.max(disk.open.add(this).size, disk.mostOpen);
    }
    read(index) {
      return this.isClosed ? fail() : { ...super.read(index) };
    }
    extract() {
      return this.isClosed ? fail() : { ...super.extract() };
    }
  }
  const dispose = (collection) => (collection.isClosed = disk.open.delete(collection) || fail());
  return { OnDisk, disk, options: { ...jobs, dispose } };
}

it.each([MinimalQueue, MinimalStack, MinimalDeque])(
  'passes a %p on disk, and closes each collection once, as it goes',
  (Base) => {
    const { OnDisk, disk, options } = onDisk(Base);
    expect(firstFailure(OnDisk, QUICK, options)).toBe('It passed.');
    expect(disk.open.size).toBe(0);
    expect(disk.mostOpen).toBeLessThanOrEqual(32);
  },
);

it('makes at most 3,000 collections for a queue of 64', () => {
  const { OnDisk, disk, options } = onDisk(MinimalQueue);
  expect(firstFailure(OnDisk, /./, { ...options, maxSize: 64 })).toBe('It passed.');
  expect(disk.made).toBeLessThanOrEqual(3000);
});

describe('equals', () => {
  const SEARCHES = /includes|searching|during iteration|edited/;
  const { OnDisk } = onDisk(MinimalQueue);

  it('is named by a failure that is only one of identity', () => {
    for (const test of [/order it was built/, /values\(\) yields/]) {
      expect(firstFailure(OnDisk, test, { value: jobs.value })).toMatch(
        /Actual: .*\{ id: \d+ }.*\n.*option equals/,
      );
    }
    expect(firstFailure(OnDisk, /./, { ...jobs, equals: () => false })).not.toMatch(
      'option equals',
    );
  });

  it('passes a deque that searches by identity or by contents, though values repeat', () => {
    class ByContents extends PlainDeque {
      indexOf = (value) => this.items.findIndex((held) => held.id === value.id);
      includes = (value) => this.indexOf(value) >= 0;
    }
    for (const Class of [PlainDeque, ByContents]) {
      expect(
        firstFailure(Class, /finds each|searching|during iteration|edited/, {
          ...jobs,
          value: (n) => ({ id: n % 3 }),
        }),
      ).toBe('It passed.');
    }
    expect(firstFailure(PlainDeque, SEARCHES, { equals: isDeepStrictEqual, maxSize: 16 })).toBe(
      'It passed.',
    );
  });

  // prettier-ignore
  it.each([
    ['damages a value', class extends OnDisk { extract() { return { id: super.extract().id + 1 }; } }],
    ['has a wrong size', class extends OnDisk { get length() { return this.size + 1; } }],
    ['finds anything', class extends OnDisk { includes() { return true; } }],
    ['gives an object when empty', class extends OnDisk { peek() { return super.peek() ?? {}; } }],
  ])('still fails a class that %s', (_fault, Class) => {
    expect(firstFailure(Class, QUICK, jobs)).toMatch(/broke the Queue contract/);
  });

  it('still requires a primitive to be found', () => {
    class Blind extends PlainQueue {
      includes = () => false;
    }
    expect(firstFailure(Blind, SEARCHES, { value: String, equals: Object.is })).toMatch(
      /^includes/,
    );
  });

  it('is named if it throws', () => {
    const error = firstError(OnDisk, /./, { ...jobs, equals: () => fail() });
    expect([error.message, error.cause]).toEqual([
      'The option equals threw for { id: 1 } and { id: 1 }: RangeError: planted',
      new RangeError('planted'),
    ]);
  });
});

describe('dispose', () => {
  it('is called when a test fails, and does not hide that failure', () => {
    const { OnDisk, disk, options } = onDisk(MinimalQueue);
    let isBroken = false;
    class Broken extends OnDisk {
      clone() {
        isBroken = true;
        return super.clone().enqueue({ id: 0 });
      }
    }
    const dispose = (collection) => options.dispose(collection) && isBroken && fail();
    expect(firstFailure(Broken, /same class/, { ...options, dispose })).toMatch(
      /^clone\.size broke/,
    );
    expect(disk.open.size).toBe(0);
  });

  it('fails a test by throwing', () => {
    const error = firstError(PlainQueue, /./, { dispose: () => fail() });
    expect([error.message, error.cause]).toEqual([
      'The option dispose threw RangeError: planted',
      new RangeError('planted'),
    ]);
  });

  it('fails a clone that closes with its original', () => {
    const { OnDisk, options } = onDisk(MinimalQueue);
    class Sharing extends OnDisk {
      clone() {
        const read = (index) => (this.isClosed ? fail() : OnDisk.prototype.read.call(copy, index));
        const copy = Object.assign(super.clone(), { read });
        return copy;
      }
    }
    expect(firstFailure(Sharing, /short sequences/, options)).toMatch(
      /threw RangeError.*clone\(\)/s,
    );
  });

  it('is called once for a clone that is its original, and never for what is no collection', () => {
    for (const clone of [
      function () {
        return this;
      },
      () => undefined,
    ]) {
      const dispose = jest.fn();
      const create = jest.fn((values) => Object.assign(new PlainQueue(values), { clone }));
      firstFailure(PlainQueue, /short sequences/, { dispose }, create);
      expect(dispose).toHaveBeenCalledTimes(create.mock.calls.length);
    }
  });
});
