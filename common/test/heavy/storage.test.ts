import { setFlagsFromString } from 'node:v8';
import { runInThisContext } from 'node:vm';
import { newArray } from '../../src';

it('makes an array that is no slow dictionary, at a length where new Array() makes one', () => {
  setFlagsFromString('--allow-natives-syntax');
  const isDictionary = runInThisContext('(array) => %HasDictionaryElements(array)');
  const length = 2 ** 25 + 1;
  const [ours, plain] = [newArray(length), new Array(length)];
  expect([ours.length, isDictionary(ours), isDictionary(plain)]).toEqual([length, false, true]);
  expect(newArray(0)).toEqual([]);
});
