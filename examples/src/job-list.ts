import { LinkedList } from '@lifofifo/linked-list';

/** Returns true to run again in the next round. It may add jobs, and cancel any, itself too. */
export type Job = () => boolean;

export class JobList {
  readonly #jobs = new LinkedList<Job>();

  /** Returns a function that cancels the job, and says whether it was still listed. */
  add(job: Job): () => boolean {
    const node = this.#jobs.append(job);
    return () => this.#jobs.hasNode(node) && this.#jobs.removeNode(node) === job;
  }

  /** Runs each job once, those added meanwhile too. One that throws leaves, and ends the round. */
  runRound(): void {
    for (const node of this.#jobs.nodes()) {
      let again = false;
      try {
        again = node.value();
      } finally {
        if (!again && this.#jobs.hasNode(node)) this.#jobs.removeNode(node);
      }
    }
  }
}
