// e2e/test/frozen.test.ts compares the names with the release that closed the list.
import { inspect } from 'node:util';
import * as published from '../src/internal/published';

it('has a value behind every name', () => {
  expect(Object.entries(published).filter(([, value]) => value === undefined)).toEqual([]);
});

it('prints with a name and a size, for version 1.0 of compat', () => {
  expect(published.print(new Set([1]), 'Tags', 1, [2, {}, inspect])).toBe('Tags(1) [ 1 ]');
});

it('keeps the earlier names of two functions', () => {
  expect([published.eachRun, published.whole]).toEqual([
    published.forEachSegment,
    published.toInteger,
  ]);
});
