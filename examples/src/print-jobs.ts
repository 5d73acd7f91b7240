import { ArrayQueue, type ReadonlyQueue } from '@lifofifo/array-queue';

export class Printer {
  readonly #jobs = new ArrayQueue<string>();

  /** A live view. The type has no member that changes the queue, so nothing need be copied. */
  get waiting(): ReadonlyQueue<string> {
    return this.#jobs;
  }

  submit(job: string): void {
    this.#jobs.enqueue(job);
  }
}
