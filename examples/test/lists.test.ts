import { JobList } from '../src/job-list';
import { LruCache } from '../src/lru-cache';
import { SegmentedCache } from '../src/segmented-cache';

describe('the list of jobs', () => {
  it('runs those that are added, and not those that are cancelled', () => {
    const [jobs, ran] = [new JobList(), []];
    const job = (name, effect) => jobs.add(() => (ran.push(name), effect?.(), name === 'poll'));
    const cancelSelf = job('first', () => [cancelSelf(), cancelNext(), job('child')]);
    const cancelNext = job('cancelled');
    const cancelPoll = job('poll');
    jobs.runRound();
    jobs.runRound();
    expect(ran).toEqual(['first', 'poll', 'child', 'poll']);
    expect([cancelNext(), cancelPoll(), cancelPoll()]).toEqual([false, true, false]);
  });

  it('keeps the others when one throws', () => {
    const [jobs, later] = [new JobList(), jest.fn()];
    jobs.add(() => JSON.parse('{'));
    jobs.add(later);
    expect(() => jobs.runRound()).toThrow(/JSON/);
    jobs.runRound();
    expect(later).toHaveBeenCalledTimes(1);
  });
});

describe('the cache of two segments', () => {
  it('keeps a proven entry through a scan', () => {
    const cache = new SegmentedCache(2);
    cache.set('hot', 1);
    cache.get('hot');
    cache.set('hot', 2);
    for (const key of 'abcd') cache.set(key, key);
    expect(['hot', 'b', 'c'].map((key) => cache.get(key))).toEqual([2, undefined, 'c']);
  });

  it('puts the oldest proven entry on trial again, and then evicts it', () => {
    const cache = new SegmentedCache(1);
    for (const key of 'ab') cache.get((cache.set(key, key), key));
    expect(cache.get('a')).toBe('a');
    cache.set('c', 'c');
    expect([...'bac'].map((key) => cache.get(key))).toEqual([undefined, 'a', 'c']);
  });
});

it.each([NaN, 0, -1, undefined])('has caches that refuse a size of %p', (size) => {
  expect(() => new LruCache(size)).toThrow(RangeError);
  expect(() => new SegmentedCache(size)).toThrow(RangeError);
});
