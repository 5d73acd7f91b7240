import { AsyncQueue } from '@lifofifo/async-queue';
import { PriorityQueue } from '@lifofifo/priority-queue';

/** `time` is in the milliseconds of `Date.now()`. */
export type Timed<Job> = { job: Job; time: number };

export class Schedule<Job> {
  readonly #waiting = new PriorityQueue<Timed<Job>>({ priority: ({ time }) => time });
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Workers loop over this. It is a heap too, so a backlog runs in order of time. */
  readonly due = new AsyncQueue({ backing: this.#waiting.clone() });

  add(job: Job, time: number): void {
    if (this.due.closed) throw new Error('The schedule is closed.', { cause: job });
    this.#waiting.enqueue({ job, time });
    this.#moveDueJobs();
  }

  /** Ends the workers' loops, and returns the jobs that have not started. */
  close(): Timed<Job>[] {
    clearTimeout(this.#timer);
    this.due.close();
    return [...this.due.drain(), ...this.#waiting.drain()];
  }

  #moveDueJobs(): void {
    clearTimeout(this.#timer);
    const wait = (): number => this.#waiting.frontPriority! - Date.now();
    while (!this.#waiting.isEmpty() && wait() <= 0) this.due.tryPut(this.#waiting.dequeue()!);
    if (this.#waiting.isEmpty()) return;
    // A timer of 2³¹ ms or more would fire at once.
    this.#timer = setTimeout(() => this.#moveDueJobs(), Math.min(wait(), 2 ** 31 - 1));
  }
}

/** Retries a job that fails. If the schedule has closed meanwhile, it rejects with that job as the `cause`. */
export async function work<Job>(jobs: Schedule<Job>, run: (job: Job) => unknown): Promise<void> {
  for await (const { job } of jobs.due) {
    try {
      await run(job);
    } catch {
      jobs.add(job, Date.now() + 1000);
    }
  }
}
