import { fail } from '@lifofifo/testing';
import { Schedule } from '../src/schedule';

beforeEach(() => jest.useFakeTimers({ now: 0 }));
afterEach(() => jest.useRealTimers());

const pass = (ms) => jest.advanceTimersByTimeAsync(ms);
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** A schedule with one worker, and a log of when each job started. */
function started(run = () => {}) {
  const jobs = new Schedule();
  const log = [];
  const working = (async () => {
    for await (const { job } of jobs) await (log.push(`${job} at ${Date.now()}`), run(job));
  })();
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

it('runs a job within a second of a jump of the clock', async () => {
  const { jobs, log } = started();
  jobs.add('in an hour', 3_600_000);
  jest.setSystemTime(7_200_000);
  await pass(1000);
  expect(log).toEqual(['in an hour at 7201000']);
});

it('sets no negative timer, though the clock moves on at each reading', () => {
  let now = 0;
  const spies = [
    jest.spyOn(Date, 'now').mockImplementation(() => (now += 2)),
    jest.spyOn(globalThis, 'setTimeout'),
  ];
  new Schedule().add('nearly due', 3);
  const delays = spies[1].mock.calls.map(([, ms]) => ms);
  for (const spy of spies) spy.mockRestore();
  expect(delays).toEqual([1]);
});

it("lets a job's error reach its worker, runs it once, and keeps the other jobs", async () => {
  const { jobs, log, working } = started(() => fail());
  jobs.add('failing', 0);
  jobs.add('other', 500);
  await expect(working).rejects.toThrow(RangeError);
  await pass(9000);
  expect([log, jobs.close()]).toEqual([['failing at 0'], [{ job: 'other', time: 500 }]]);
});

it('has no queue that a caller could close apart from it', () => {
  expect(Object.keys(new Schedule())).toEqual([]);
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

it('refuses a time that is no number, and keeps the other jobs', async () => {
  const { jobs, log } = started();
  jobs.add('kept', 100);
  expect(() => jobs.add('bad', NaN)).toThrow(TypeError);
  await pass(100);
  expect(log).toEqual(['kept at 100']);
});
