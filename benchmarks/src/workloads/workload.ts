import type { AsyncTask, Scale, Task } from './task.js';

/** Something to time, on any contender that its file knows by name. */
export interface Workload {
  name: string;
  /** Its row in the table of workloads in docs/figures.md. */
  about: string;
  prepare: (contender: string, scale: Scale) => Promise<Task | AsyncTask>;
}

/** Makes the workloads of a file. `load` gives a contender in the form that their tasks take. */
export function defineWorkloads<Subject, Name extends string>(
  load: (contender: string) => Subject | Promise<Subject>,
  tasks: Record<Name, (subject: Subject, scale: Scale) => Task | AsyncTask | Promise<Task>>,
  about: string | Record<NoInfer<Name>, string>,
): Workload[] {
  return (Object.keys(tasks) as Name[]).map((name) => ({
    name,
    about: typeof about === 'string' ? about : about[name],
    prepare: async (contender, scale) => tasks[name](await load(contender), scale),
  }));
}

/** A workload whose file has a whole task for each contender. */
export function defineWorkload(
  name: string,
  about: string,
  tasks: Record<string, (scale: Scale) => Promise<Task>>,
): Workload {
  return { name, about, prepare: (contender, scale) => tasks[contender](scale) };
}
