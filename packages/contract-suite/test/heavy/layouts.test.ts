// Faults in a deque's edits that show only where its contents wrap around.
import { firstFailure } from '../support';
import { ringDeque } from './designs/ring';

// Each fault gets the number of values before the wrap point, and a call of the correct member.
// prettier-ignore
const faults = {
  'reads a removed range past the end of its array': {
    splice: (wrap, correct, start, count) => correct().map((value, i) => (count > 1 && start < wrap && start + i >= wrap ? undefined : value)),
  },
  'loses an inserted value when the wrap point follows a range of two or more': {
    splice(wrap, correct, start, count, ...added) {
      const removed = correct();
      if (count > 1 && added.length > 1 && start + count === wrap) this.set(start, undefined);
      return removed;
    },
  },
  'moves too few values when the wrap point is before a range of three': {
    splice(wrap, correct, start, count) {
      const removed = correct();
      if (count === 3 && wrap < start) this.set(0, this.at(1));
      return removed;
    },
  },
  'passes its predicate the slots past the end of its array': {
    removeWhere(wrap, _correct, predicate) {
      let index = 0;
      return Object.getPrototypeOf(this).removeWhere.call(this, (value) => predicate(index++ < wrap ? value : undefined));
    },
  },
  'passes an index to forEach() after the wrap point': {
    forEach(wrap, _correct, callback) {
      this.toArray().forEach((value, i) => (i < wrap ? callback(value) : callback(value, i)));
      return this;
    },
  },
};

describe.each([8, 125])('on a ring that starts with %i slots', (slots) => {
  const Ring = ringDeque(undefined, slots);

  it.each(Object.entries(faults))('fails a deque that %s', (_fault, members) => {
    const create = (values) => {
      const deque = new Ring(values);
      for (const [name, faulty] of Object.entries(members)) {
        deque[name] = (...args) => {
          const wrap = deque.slots.length - deque.head;
          const correct = () => Ring.prototype[name].apply(deque, args);
          return wrap < deque.size ? faulty.call(deque, wrap, correct, ...args) : correct();
        };
      }
      return deque;
    };
    expect(firstFailure(Ring, /in every layout/, {}, create)).toMatch(/broke the Deque contract/);
  });
});
