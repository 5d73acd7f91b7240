import { LinkedList } from '@lifofifo/linked-list';
import { JobList } from '../src/job-list';
import { LruCache } from '../src/lru-cache';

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

it('is right that a walk does not meet again a node that was the tail already', () => {
  const [list, met] = [LinkedList.of('a', 'b'), []];
  for (const node of list.nodes()) {
    met.push(node.value);
    if (node.value === 'a') list.removeNode(node);
    else list.moveToTail(node);
  }
  expect([met, list.toArray()]).toEqual([['a', 'b'], ['b']]);
});

it.each([NaN, 0, -1, undefined])('has a cache that refuses a size of %p', (size) => {
  expect(() => new LruCache(size)).toThrow(RangeError);
});
