import { PlainDeque, PlainQueue, PlainStack } from '@lifofifo/testing/plain.js';
import { testsOf } from '../support';

/** A class that throws if it ever holds too many values, or is given one that `accepts` refuses. */
function strict(Class, maxSize, accepts) {
  const Strict = class extends Class {};
  const guard = (name, valuesIn) => {
    if (!(name in Class.prototype)) return;
    Strict.prototype[name] = function (...args) {
      if (!valuesIn(args).every(accepts)) complaints.push(`${name}() was given another value.`);
      const result = Class.prototype[name].apply(this, args);
      if (this.size > maxSize) complaints.push(`${name}() passed maxSize.`);
      return result;
    };
  };
  const complaints: string[] = (Strict.complaints = []);
  guard('replace', ([items]) => items);
  guard('splice', (args) => args.slice(2));
  guard('set', (args) => args.slice(1));
  for (const name of ['includes', 'indexOf', 'remove']) guard(name, (args) => args);
  return Strict;
}

const made = new WeakSet();
const newObject = (n) => {
  const object = { n };
  made.add(object);
  return object;
};

describe.each([PlainQueue, PlainStack, PlainDeque])('%p', (Class) => {
  it.each([
    ['fractions', 16, (n) => n + 0.5, (x) => x % 1 === 0.5],
    ['bigints', 17, BigInt, (x) => typeof x === 'bigint'],
    ['objects', 64, newObject, (x) => made.has(x)],
    ['two values', 21, (n) => n % 2, (x) => x === 0 || x === 1],
    ['one value', 16, () => NaN, Number.isNaN],
    ['any value', 16, undefined, () => true],
  ])('passes on %s, and never holds more than %i', (_name, maxSize, value, accepts) => {
    const Strict = strict(Class, maxSize, accepts);
    const create = (values) => new Strict([]).replace(values);
    for (const { body } of testsOf(Strict, { value, maxSize }, create)) body();
    expect(Strict.complaints).toEqual([]);
  });
});
