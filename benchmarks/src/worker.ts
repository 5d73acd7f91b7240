// Does one job in a process of its own, and answers the process that started it.
import { type Contender, type ContenderName, CONTENDERS } from './contenders.js';
import { fillHuge, measureHeap } from './heap.js';
import type { Job } from './job.js';
import { longestPause } from './pause.js';
import { serve } from './serve.js';
import { ASYNC, CHANNELS } from './workloads/async.js';
import { bulk } from './workloads/bulk.js';
import { CORE } from './workloads/core.js';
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
import type { AsyncTask, Task, Workload } from './workloads/task.js';
import { walk } from './workloads/walk.js';
import { WINDOW } from './workloads/window.js';

const job = JSON.parse(process.argv[2]) as Job;
const scale = (count: number): number => (job.tiny ? Math.ceil(count / 1000) : count);
const load = (): Promise<Contender> => CONTENDERS[job.contender as ContenderName]();

async function prepare(): Promise<Task | AsyncTask> {
  if (job.workload in ASYNC) return ASYNC[job.workload](await CHANNELS[job.contender](), scale);
  if (job.workload === 'lru') return LRU[job.contender](scale);
  if (job.workload === 'walk-10k') return walk(job.contender, scale);
  if (job.workload === 'window') return WINDOW[job.contender](scale);
  if (job.workload in PRIORITY) return PRIORITY[job.workload](HEAPS[job.contender], scale);
  if (job.workload in SEARCH) {
    return SEARCH[job.workload](await SEARCHABLES[job.contender](), scale);
  }
  if (job.workload in ENTRIES) return ENTRIES[job.workload](await HANDLES[job.contender](), scale);
  const contender = await load();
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
    ...OTHER,
    ...IDIOMS,
    'flood-fill': floodFill,
  };
  return workloads[job.workload](contender, scale);
}

if (job.workload === 'heap') {
  process.send!(measureHeap(await load(), scale));
} else if (job.workload === 'longest-pause') {
  process.send!(longestPause(await load(), scale(1e7)));
} else if (job.workload === 'huge') {
  process.send!(fillHuge(await load(), scale(2e8)));
} else {
  await serve(await prepare(), job.tiny);
}
