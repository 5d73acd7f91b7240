import { ArrayDeque } from '@lifofifo/array-deque';

/** Returns false if the connection turns out to be broken. */
export type Request<C> = (connection: C) => boolean;

/** A connection pool's waiting list: first come, first served. */
export class WaitingList<C> {
  readonly #tickets = new ArrayDeque<{ request: Request<C>; cancelled: boolean }>();

  /** Joins the line, and returns a function that leaves it. That one is O(n). */
  wait(request: Request<C>): () => boolean {
    // A ticket of its own, since one function may wait twice.
    const ticket = { request, cancelled: false };
    this.#tickets.pushBack(ticket);
    return () => {
      ticket.cancelled = true;
      return this.#tickets.remove(ticket);
    };
  }

  /**
   * Serves the oldest request, and returns whether there was one. A request that has to retry keeps
   * its turn, and one that throws leaves the line.
   */
  offer(connection: C): boolean {
    const ticket = this.#tickets.popFront();
    if (!ticket) return false;
    if (!ticket.request(connection) && !ticket.cancelled) this.#tickets.pushFront(ticket);
    return true;
  }
}
