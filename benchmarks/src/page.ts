// What `worker.ts` is to a process, for a page of Firefox.
import type { Job } from './job.js';
import { prepare } from './prepare.js';
import { newTimer, type Timer } from './timing.js';

export interface PageGlobals {
  start: (job: Job) => Promise<Timer['ready']>;
  runFor: Timer['runFor'];
}

const page = globalThis as unknown as PageGlobals;

page.start = async (job) => {
  const { ready, runFor } = await newTimer(await prepare(job), job.tiny);
  page.runFor = runFor;
  return ready;
};
