import { ArrayDeque } from '@lifofifo/array-deque';

/** Returns false if the connection turns out to be broken. */
export type Request<C> = (connection: C) => boolean;

/** A connection pool's waiting list: first come, first served. */
export class WaitingList<C> {
  readonly #requests = new ArrayDeque<Request<C>>();

  /** Joins the line, and returns a function that leaves it. */
  wait(request: Request<C>): () => boolean {
    this.#requests.pushBack(request);
    return () => this.#requests.remove(request);
  }

  /** Serves the oldest request. One that has to retry keeps its turn. */
  offer(connection: C): void {
    const request = this.#requests.popFront();
    if (request && !request(connection)) this.#requests.pushFront(request);
  }
}
