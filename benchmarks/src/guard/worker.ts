// Times one case on one build, in a process of its own.
import type { Job } from '../job.js';
import { serve } from '../serve.js';
import { loadSubject } from './subjects.js';
import { taskOf } from './task.js';

const { loader, contender, workload, size } = JSON.parse(process.argv[2]) as Required<Job>;
await serve(await taskOf((await loadSubject(loader, contender))!, contender, workload, size));
