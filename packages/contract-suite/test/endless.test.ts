// Backings on which a loop would never end. Every test must end, and some must fail.
import * as contract from '@lifofifo/contract';
import { minimalClasses } from '@lifofifo/testing/minimal.js';
import { PlainDeque, PlainQueue, PlainStack } from '@lifofifo/testing/plain.js';
import { testsOf } from './support';

const { MinimalQueue } = minimalClasses(contract);

// prettier-ignore
it.each([
  ['has an extract that keeps the last value', /removing must end/, class extends MinimalQueue {
    extract() { return this.size > 1 ? super.extract() : this.items[0]; }
  }],
  ['keeps the last value, and clears in a loop of its own', /removing must end/, class extends PlainQueue {
    take() { return this.size > 1 ? super.take() : this.peek(); }
    clear() { while (this.size > 0) this.take(); return this; }
  }],
  ['iterates in a circle, and copies by iterating', /steps of for…of/, class extends PlainQueue {
    *values() { while (this.size > 0) yield* this.items; }
    toArray() { return [...this]; }
  }],
  ['drains for ever', /drain the original/, class extends PlainQueue {
    *drain() { for (;;) yield this.take(); }
  }],
  ['calls back for ever in forEach()', /called more than/, class extends PlainQueue {
    forEach(callback): never { for (;;) callback(this.peek()); }
  }],
  ['calls back for ever in removeWhere()', /called more than/, class extends PlainDeque {
    removeWhere(predicate): never { for (;;) predicate(this.peek()); }
  }],
  ['would add itself for ever', /may never end/, class extends PlainQueue {
    *values() { for (let i = 0; i < this.size; i++) yield this.items[i]; }
    enqueueAll(values) { for (const value of values) this.items.push(value); return this; }
  }],
  ...['toArray', 'toJSON'].map((method) => [`adds itself by looping over the array that ${method}() hands out`, RegExp(`${method}\\(\\) must give a new array`), class extends PlainStack {
    [method]() { return this.items; }
    pushAll(values) {
      for (const value of values === this ? this[method]() : values) {
        if (this.items.unshift(value) > 10_000) throw new Error('The loop did not end.');
        this.changes++;
      }
      return this;
    }
  }]),
])('ends on a class that %s', (_fault, message, Class) => {
  const failures = testsOf(Class, { maxSize: 16, dispose() {} })
    .filter(({ name }) => !name.startsWith('long lives'))
    .flatMap(({ body }) => {
      try {
        body();
        return [];
      } catch (error) {
        return (error as Error).message;
      }
    });
  expect(failures).toContainEqual(expect.stringMatching(message));
  expect(failures.join()).not.toContain('The loop did not end.');
});
