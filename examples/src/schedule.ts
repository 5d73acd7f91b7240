import { AsyncQueue } from '@lifofifo/async-queue';
import { removeWhile } from '@lifofifo/contract';
import { PriorityQueue } from '@lifofifo/priority-queue';

/** `time` is in the milliseconds of `Date.now()`. */
export type Timed<Job> = { job: Job; time: number };

/** A timer does not follow a jump of the clock, as after a laptop's sleep. So none waits longer than this. */
const MAX_WAIT = 1000;

/** Workers loop over it with `for await`, and get each job once it is due. Equal times keep their order. */
export class Schedule<Job> {
  readonly #waiting = new PriorityQueue<Timed<Job>>({ priority: ({ time }) => time });
  /** It is a heap too, so a backlog runs in order of time. */
  readonly #due = new AsyncQueue({ backing: this.#waiting.clone() });
  #timer: ReturnType<typeof setTimeout> | undefined;

  add(job: Job, time: number): void {
    if (this.#due.closed) throw new Error('The schedule is closed.', { cause: job });
    this.#waiting.enqueue({ job, time });
    this.#moveDueJobs();
  }

  [Symbol.asyncIterator](): AsyncIterator<Timed<Job>> {
    return this.#due.values();
  }

  /** Ends the workers' loops, and returns the jobs that have not started. */
  close(): Timed<Job>[] {
    clearTimeout(this.#timer);
    this.#due.close();
    return [...this.#due.drain(), ...this.#waiting.drain()];
  }

  #moveDueJobs(): void {
    clearTimeout(this.#timer);
    const now = Date.now();
    for (const due of removeWhile(this.#waiting, ({ time }) => time <= now)) this.#due.tryPut(due);
    const next = this.#waiting.frontPriority;
    if (next === undefined) return;
    this.#timer = setTimeout(() => this.#moveDueJobs(), Math.min(next - now, MAX_WAIT));
  }
}
