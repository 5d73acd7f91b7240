import { fail } from '@lifofifo/testing';
import { Schedule, work } from '../src/schedule';

beforeEach(() => jest.useFakeTimers({ now: 0 }));
afterEach(() => jest.useRealTimers());

const pass = (ms) => jest.advanceTimersByTimeAsync(ms);
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** A schedule with one worker, and a log of when each job started. */
function started(run = () => {}) {
  const jobs = new Schedule();
  const log = [];
  const working = work(jobs, (job) => (log.push(`${job} at ${Date.now()}`), run(job)));
  return { jobs, log, working };
}

it('lets a job that is due sooner overtake, and keeps the order of equal times', async () => {
  const { jobs, log } = started();
  for (const job of 'abc') jobs.add(job, 300);
  await pass(10);
  jobs.add('soon', 50);
  expect(jest.getTimerCount()).toBe(1);
  await pass(1000);
  expect(log).toEqual(['soon at 50', 'a at 300', 'b at 300', 'c at 300']);
  expect(jest.getTimerCount()).toBe(0);
});

it('runs a backlog in order of time', async () => {
  const { jobs, log } = started(() => sleep(100));
  jobs.add('first', 0);
  jobs.add('later', 20);
  await pass(50);
  jobs.add('overdue', 10);
  await pass(1000);
  expect(log).toEqual(['first at 0', 'overdue at 100', 'later at 200']);
});

it('waits beyond 2³¹ ms on two timers', async () => {
  const { jobs, log } = started();
  const timers = jest.spyOn(globalThis, 'setTimeout');
  jobs.add('far', 2 ** 31 + 500);
  await pass(2 ** 31 + 1000);
  expect(log).toEqual([`far at ${2 ** 31 + 500}`]);
  expect(timers.mock.calls.map(([, ms]) => ms)).toEqual([2 ** 31 - 1, 501]);
  timers.mockRestore();
});

it('retries a job that fails, and runs the others meanwhile', async () => {
  const { jobs, log } = started((job) => job === 'flaky' && Date.now() < 1500 && fail());
  jobs.add('flaky', 0);
  jobs.add('other', 500);
  await pass(9000);
  expect(log).toEqual(['flaky at 0', 'other at 500', 'flaky at 1000', 'flaky at 2000']);
});

it('clears its timer as it closes, and returns the jobs that have not started', async () => {
  const jobs = new Schedule();
  jobs.add('waiting', 500);
  jobs.add('due', 0);
  expect(jobs.close()).toEqual([
    { job: 'due', time: 0 },
    { job: 'waiting', time: 500 },
  ]);
  expect([jest.getTimerCount(), jobs.close()]).toEqual([0, []]);
});

it('finishes the job in hand after closing, and refuses a new one', async () => {
  const { jobs, log, working } = started();
  jobs.add('in hand', 0);
  expect(jobs.close()).toEqual([]);
  expect(() => jobs.add('late', 100)).toThrow(expect.objectContaining({ cause: 'late' }));
  await working;
  expect([log, jest.getTimerCount()]).toEqual([['in hand at 0'], 0]);
});

it('hands back a job that fails after closing', async () => {
  const { jobs, working } = started(() => fail());
  jobs.add('in hand', 0);
  jobs.close();
  await expect(working).rejects.toMatchObject({ cause: 'in hand' });
});

it('refuses a time that is no number, and keeps the other jobs', async () => {
  const { jobs, log } = started();
  jobs.add('kept', 100);
  expect(() => jobs.add('bad', NaN)).toThrow(TypeError);
  await pass(100);
  expect(log).toEqual(['kept at 100']);
});
