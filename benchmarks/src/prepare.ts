// Sets a job's contender to its workload. It needs nothing of Node.js, so a browser can run it too.
import { type Contender, type ContenderName, CONTENDERS } from './contenders.js';
import type { Job } from './job.js';
import { bulk } from './workloads/bulk.js';
import { CORE, STEADY } from './workloads/core.js';
import { holdEveryKind, useEveryClass } from './workloads/crowd.js';
import { DEQUE, EXTRAS } from './workloads/deque.js';
import { ENTRIES, HANDLES } from './workloads/entries.js';
import { floodFill } from './workloads/flood.js';
import { HEAPS } from './workloads/heaps.js';
import { IDIOMS } from './workloads/idioms.js';
import { LRU } from './workloads/lru.js';
import { OTHER } from './workloads/other.js';
import { PRIORITY } from './workloads/priority.js';
import { SEARCH, SEARCHABLES } from './workloads/search.js';
import type { Scale, Task, Workload } from './workloads/task.js';
import { walk } from './workloads/walk.js';
import { WINDOW } from './workloads/window.js';

export const scaleOf =
  ({ tiny }: Job): Scale =>
  (count) =>
    tiny ? Math.ceil(count / 1000) : count;

export const contenderOf = (job: Job): Promise<Contender> =>
  CONTENDERS[job.contender as ContenderName]();

export async function prepare(job: Job): Promise<Task> {
  const scale = scaleOf(job);
  if (job.workload === 'lru') return LRU[job.contender](scale);
  if (job.workload === 'walk-10k') return walk(job.contender, scale);
  if (job.workload === 'window') return WINDOW[job.contender](scale);
  if (job.workload in PRIORITY) return PRIORITY[job.workload](HEAPS[job.contender], scale);
  if (job.workload in SEARCH) {
    return SEARCH[job.workload](await SEARCHABLES[job.contender](), scale);
  }
  if (job.workload in ENTRIES) return ENTRIES[job.workload](await HANDLES[job.contender](), scale);
  const contender = await contenderOf(job);
  if (job.size !== undefined) return bulk(contender, job.workload, scale(job.size));
  if (job.workload in DEQUE) {
    return DEQUE[job.workload]({ ...contender, ...EXTRAS[job.contender] }, scale);
  }
  if (job.crowded) {
    await useEveryClass();
    holdEveryKind(contender);
  }
  const workloads: Record<string, Workload> = {
    ...CORE,
    ...STEADY,
    ...OTHER,
    ...IDIOMS,
    'flood-fill': floodFill,
  };
  return workloads[job.workload](contender, scale);
}
