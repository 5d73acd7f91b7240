import { newSlots, PARKED, Watch } from '../src/internal';

it('shares a watch until it expires, and then starts another', () => {
  const first = Watch.renew(undefined);
  expect(Watch.renew(first)).toBe(first);
  first.expire();
  const second = Watch.renew(first);
  expect(() => first.check()).toThrow(TypeError);
  expect(() => second.check()).not.toThrow();
});

it('makes slots of the length asked for, and parks on none', () => {
  expect([newSlots().length, newSlots(64).length, PARKED.length]).toEqual([8, 64, 0]);
});
