// Does one job in a process of its own, and answers the process that started it.
import { loadContender } from './contenders.js';
import { fillHuge, keptAfterDrain, measureHeap } from './heap.js';
import type { Job } from './job.js';
import { longestPause } from './pause.js';
import { prepare, scaleOf } from './prepare.js';
import { serve } from './serve.js';

const job = JSON.parse(process.argv[2]) as Job;
const scale = scaleOf(job);

if (job.workload === 'heap') {
  process.send!(measureHeap(await loadContender(job.contender), scale));
} else if (job.workload === 'kept-after-drain') {
  process.send!(keptAfterDrain(await loadContender(job.contender), scale(5e6)));
} else if (job.workload === 'longest-pause') {
  process.send!(longestPause(await loadContender(job.contender), scale(1e7)));
} else if (job.workload === 'huge') {
  process.send!(fillHuge(await loadContender(job.contender), scale(2e8)));
} else {
  await serve(await prepare(job), job.tiny);
}
