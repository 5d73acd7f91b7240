// Does one job in a process of its own, and answers the process that started it.
import { fillHuge, measureHeap } from './heap.js';
import type { Job } from './job.js';
import { longestPause } from './pause.js';
import { contenderOf, prepare, scaleOf } from './prepare.js';
import { serve } from './serve.js';
import { ASYNC, CHANNELS } from './workloads/async.js';

const job = JSON.parse(process.argv[2]) as Job;
const scale = scaleOf(job);

if (job.workload === 'heap') {
  process.send!(measureHeap(await contenderOf(job), scale));
} else if (job.workload === 'longest-pause') {
  process.send!(longestPause(await contenderOf(job), scale(1e7)));
} else if (job.workload === 'huge') {
  process.send!(fillHuge(await contenderOf(job), scale(2e8)));
} else if (job.workload in ASYNC) {
  await serve(ASYNC[job.workload](await CHANNELS[job.contender](), scale), job.tiny);
} else {
  await serve(await prepare(job), job.tiny);
}
