import { inspect } from 'node:util';
import { newSlots, PARKED, RisingIterator, Watch } from '../src';

it('shares a watch until it expires, and then starts another', () => {
  const first = Watch.renew(undefined);
  expect(Watch.renew(first)).toBe(first);
  first.expire();
  const second = Watch.renew(first);
  expect(() => first.check()).toThrow(TypeError);
  expect(() => second.check()).not.toThrow();
});

it('makes slots of the length asked for, and an empty block', () => {
  expect([newSlots().length, newSlots(64).length, PARKED.length]).toEqual([8, 64, 0]);
});

it("keeps an iterator's fields out of logs", () => {
  const iterator = new RisingIterator({ slotsAt: () => ['secret'] }, 0, 1, new Watch());
  iterator.next();
  expect([inspect(iterator), JSON.stringify(iterator)]).toEqual(['Object [Iterator] {}', '{}']);
});
