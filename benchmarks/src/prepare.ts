// Sets a job's contender to its workload. It needs nothing of Node.js, so a browser can run it too.
import { loadContender } from './contenders.js';
import type { Job } from './job.js';
import { WORKLOADS } from './sections.js';
import { holdEveryKind, useEveryClass } from './workloads/crowd.js';
import { IDIOMS } from './workloads/idioms.js';
import { scalingTask } from './workloads/scaling.js';
import type { AsyncTask, Scale, Task } from './workloads/task.js';

export const scaleOf =
  ({ tiny }: Job): Scale =>
  (count) =>
    tiny ? Math.ceil(count / 1000) : count;

export async function prepare(job: Job): Promise<Task | AsyncTask> {
  const { contender, workload, size } = job;
  const scale = scaleOf(job);
  if (size !== undefined) return scalingTask(await loadContender(contender), workload, scale(size));
  if (job.crowded) {
    await useEveryClass();
    holdEveryKind(await loadContender(contender));
  }
  return [...WORKLOADS, ...IDIOMS].find(({ name }) => name === workload)!.prepare(contender, scale);
}
