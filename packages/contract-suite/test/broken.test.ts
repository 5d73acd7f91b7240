import { PlainDeque, PlainQueue, PlainStack } from '@lifofifo/testing/plain.js';
import { firstError, firstFailure } from './support';

// Each row: the fault, the test that must catch it, and the class.
// prettier-ignore
const broken: [string, RegExp, unknown][] = [
  ['drops undefined', /keeps any value/, class extends PlainQueue {
    enqueue(...values) { return super.enqueue(...values.filter((value) => value !== undefined)); }
  }],
  ['stops draining at undefined', /undefined too/, class extends PlainQueue {
    *drain() { for (let value; (value = this.dequeue()) !== undefined; ) yield value; }
  }],
  ['drains a snapshot', /added during the loop/, class extends PlainQueue {
    *drain() { for (let n = this.size; n > 0; n--) yield this.dequeue(); }
  }],
  ['flattens arrays', /keeps any value/, class extends PlainStack {
    push(...values) { return super.push(...values.flat()); }
  }],
  ['turns -0 into 0', /keeps any value/, class extends PlainStack {
    pop() { const value = super.pop(); return value === 0 ? 0 : value; }
  }],
  ['is off by one only past 4,096 values', /several blocks/, class extends PlainQueue {
    at(index) { return super.at(index >= 4096 ? index + 1 : index); }
  }],
  ['loses a value when it shrinks to one block', /several blocks/, class extends PlainStack {
    pop() { if (this.size === 4097) this.items[4096] = undefined; return super.pop(); }
  }],
  ['misses a change that keeps the size', /next step/, class extends PlainQueue {
    *values() {
      const { size } = this;
      for (const value of this.items) { yield value; if (this.size !== size) throw new TypeError(); }
    }
  }],
  ['misses a change on the last step', /throw at once/, class extends PlainQueue {
    *values() {
      const { changes, items } = this;
      for (const value of [...items]) { if (this.changes !== changes) throw new TypeError(); yield value; }
    }
  }],
  ['misses reverse() during iteration', /next step/, class extends PlainStack {
    reverse() { this.items.reverse(); return this; }
  }],
  ['counts a rotation by 0 as a change', /changes nothing/, class extends PlainStack {
    rotateRight(n) { this.changes++; return super.rotateRight(n); }
  }],
  ['shares storage with its clone', /shares no storage/, class extends PlainQueue {
    enqueue(...values) { this.items.push(...values); return this; }
    clone() { return super.clone().replace(this.items); }
  }],
  ['clones to another class', /same class/, class extends PlainQueue {
    clone() { return new PlainQueue(this.items); }
  }],
  ['hands out its own array', /new plain array/, class extends PlainQueue {
    toArray() { return this.items; }
  }],
  ['cannot find NaN', /NaN too/, class extends PlainQueue {
    includes(value) { return this.items.indexOf(value) >= 0; }
  }],
  ['rounds a negative fraction down', /Array#at/, class extends PlainQueue {
    at(index) { return super.at(Math.floor(index)); }
  }],
  ['passes an index to forEach', /each value alone/, class extends PlainQueue {
    forEach(callback) { this.items.forEach((value, i) => callback(value, i)); return this; }
  }],
  ['spreads an iterable into a call', /200,000/, class extends PlainQueue {
    enqueueAll(values) { this.items.push(...values); return this; }
  }],
  ['adds nothing from an iterable that throws', /before it threw/, class extends PlainStack {
    pushAll(values) { return super.pushAll([...values]); }
  }],
  ['rotates by a fraction', /not an integer/, class extends PlainStack {
    rotateRight(n) { return super.rotateRight(Math.trunc(n)); }
  }],
  ['throws the wrong kind of error', /not an integer/, class extends PlainStack {
    rotateLeft(n) { if (!Number.isInteger(n)) throw new TypeError(); return super.rotateLeft(n); }
  }],
  ['does not return this', /returns this/, class extends PlainQueue {
    clear() { super.clear(); return undefined as never; }
  }],
  ['goes wrong only on swap() after reverse()', /operations or fewer/, class extends PlainStack {
    reversed = false;
    reverse() { this.reversed = true; return super.reverse(); }
    swap() { return this.reversed ? this : super.swap(); }
  }],
  ['pushes every argument at the back', /exactly one/, class extends PlainDeque {
    pushBack(...values) { return this.enqueue(...values); }
  }],
  ['removes the first value for index -1', /at any index/, class extends PlainDeque {
    removeAt(index) { return super.removeAt(index === -1 ? 0 : index); }
  }],
  ['removes at a fraction', /index that is not an integer/, class extends PlainDeque {
    removeAt(index) { return super.removeAt(Math.trunc(index) || 0); }
  }],
  ['appends with set()', /outside the deque, and changes/, class extends PlainDeque {
    set(index, value) { return index === this.size ? this.pushBack(value) : super.set(index, value); }
  }],
  ['counts set() as a change', /has replaced/, class extends PlainDeque {
    set(index, value) { this.changes++; return super.set(index, value); }
  }],
  ['splices nothing into an empty deque', /Array#splice/, class extends PlainDeque {
    splice(...args) { return this.size > 0 ? super.splice(...args) : []; }
  }],
  ['takes an undefined count for a missing one', /Array#splice/, class extends PlainDeque {
    splice(...args) { return super.splice(...args.map((x, i) => (i === 1 && x === undefined ? Infinity : x))); }
  }],
  ['misses a splice that keeps the size', /next step of/, class extends PlainDeque {
    splice(...args) { const { size } = this; const out = this.items.splice(...args); this.changes += +(size !== this.size); return out; }
  }],
  ['has an indexOf that cannot find NaN', /first match/, class extends PlainDeque {
    indexOf(value) { return this.items.indexOf(value); }
  }],
  ['removes nothing when the predicate throws', /accepted before/, class extends PlainDeque {
    removeWhere(predicate) { const { size } = this; return size - this.replace(this.items.filter((x) => !predicate(x))).size; }
  }],
  ['iterates a snapshot backwards', /next step of reversed/, class extends PlainDeque {
    *reversed() { yield* this.toArray().reverse(); }
  }],
  ['loses a value when its front passes a block', /both ends cross/, class extends PlainDeque {
    pushFront(value) { return super.pushFront(this.size === 2048 ? undefined : value); }
  }],
  ['goes wrong only on popBack() after rotate()', /any 4 operations/, class extends PlainDeque {
    turned = false;
    rotate(n) { this.turned = true; return super.rotate(n); }
    popBack() { return this.turned ? this.popFront() : super.popBack(); }
  }],
  ['does not swap at size 301', /swap.* every size/, class extends PlainStack {
    swap() { return this.size === 301 ? this : super.swap(); }
  }],
  ['duplicates the wrong value at size 437', /duplicate.* every size/, class extends PlainStack {
    duplicate() { return this.size === 437 ? this.push(this.at(1)) : super.duplicate(); }
  }],
  ['does not reverse at size 600', /reverse.* every size/, class extends PlainStack {
    reverse() { return this.size === 600 ? this : super.reverse(); }
  }],
  ['misses the removal of its only value', /collection of one value/, class extends PlainQueue {
    dequeue() { return this.size === 1 ? this.items.pop() : super.dequeue(); }
  }],
  ['misses duplicate() of its only value', /collection of one value/, class extends PlainStack {
    duplicate() { return this.size === 1 ? (this.items.push(this.top), this) : super.duplicate(); }
  }],
  ['misses a splice of its only value', /deque of one value/, class extends PlainDeque {
    splice(...args) { return this.size === 1 && args[1] === 1 && args.length === 3 ? this.items.splice(...args) : super.splice(...args); }
  }],
];

it.each(broken)('fails a class that %s', (_fault, testName, Class) => {
  expect(firstFailure(Class, testName)).toMatch(/broke the (Stack|Queue|Deque) contract/);
});

it('has no verdict on a name that no test has', () => {
  expect(() => firstFailure(PlainQueue, /nonsense/)).toThrow('No test matches /nonsense/.');
});

describe('a failure', () => {
  it("has the backing's error as its cause, and otherwise none", () => {
    const cause = new Error('disk');
    class Failing extends PlainQueue {
      peek(): never {
        throw cause;
      }
      includes = () => 'maybe';
    }
    expect(firstError(Failing, /order it was built/).cause).toBe(cause);
    expect(firstError(Failing, /NaN too/)).not.toHaveProperty('cause');
  });

  it('names the operations, with the expected and the actual result', () => {
    class Lifo extends PlainQueue {
      dequeue() {
        return this.items.pop();
      }
    }
    expect(firstFailure(Lifo, /has left/).split('\n')).toEqual([
      'dequeue() broke the Queue contract.',
      'Expected:   1',
      'Actual:     2',
      'Operations: create([1, 2])',
      '            dequeue()',
    ]);
  });

  it('tells a count, and an index, from a value', () => {
    class Miscounting extends PlainQueue {
      get length() {
        return this.size + 1;
      }
    }
    class Uncounting extends PlainQueue {
      get length() {
        return undefined;
      }
    }
    class Misplacing extends PlainDeque {
      indexOf = () => 99;
    }
    expect(firstFailure(Miscounting)).toMatch(/Expected: +a count of 0\nActual: +a count of 1\n/);
    expect(firstFailure(Uncounting)).toMatch(/Expected: +a count of 0\nActual: +undefined\n/);
    expect(firstFailure(Misplacing, /first match/)).toMatch(/Actual: +an index of 99\n/);
  });

  it('points at the first difference in a long array, after the latest operations only', () => {
    class Smudged extends PlainQueue {
      toArray() {
        return super.toArray().fill('x', 4000, 4001);
      }
    }
    const message = firstFailure(Smudged, /several blocks/);
    expect(message).toMatch(/Actual: .* … 4095 in all\], with 'x' at index 4000/);
    expect(message).toMatch(/\(\d+ earlier operations\)/);
    expect(message.split('\n').length).toBeLessThan(40);
  });

  it('shows an error that the class threw, and a collection added to itself', () => {
    class Wary extends PlainQueue {
      enqueueAll(): never {
        throw new RangeError('no');
      }
      clone(): never {
        throw new RangeError('never');
      }
    }
    expect(firstFailure(Wary, /one copy/)).toMatch(/^enqueueAll\(itself\).*threw RangeError: no/s);
    expect(firstFailure(Wary, /same class/)).toMatch(/no error\nActual: +threw RangeError: never/);
  });
});
