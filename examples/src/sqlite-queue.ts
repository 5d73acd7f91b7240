import { DatabaseSync, type StatementSync } from 'node:sqlite';
import { isDeepStrictEqual } from 'node:util';
import { AbstractQueue } from '@lifofifo/contract';

// Rows are only appended and deleted from the front, so the value at an index has the id min(id) + index.
const FRONT = '(SELECT min(id) FROM jobs)';

/**
 * A queue of JSON values in an SQLite file. Until `close()`, opening that file again throws.
 *
 * With `synchronous = NORMAL` a killed process loses nothing, but a power cut may lose the latest changes.
 * Against that, set `FULL`, and on macOS also `PRAGMA fullfsync = ON`.
 *
 * Never read or copy the file with `fs` in the process that has it open. That drops SQLite's locks, so
 * another process can open it, and jobs are lost. For a backup, run `VACUUM INTO` on this database.
 */
export class SqliteQueue<T = string> extends AbstractQueue<T> {
  /** Counts the calls that have removed the front job. */
  removals = 0;
  readonly #database: DatabaseSync;
  readonly #sql: Record<'size' | 'insert' | 'discard' | 'read', StatementSync>;

  /** `clone()` passes no path, so a clone is in memory. */
  constructor(path = ':memory:') {
    super();
    const database = (this.#database = new DatabaseSync(path));
    try {
      database.exec(`PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL;
        PRAGMA synchronous = NORMAL;
        CREATE TABLE IF NOT EXISTS jobs (id INTEGER PRIMARY KEY, json TEXT NOT NULL)`);
    } catch (error) {
      database.close();
      throw error;
    }
    this.#sql = {
      size: database.prepare(`SELECT ifnull(max(id) - ${FRONT} + 1, 0) AS size FROM jobs`),
      insert: database.prepare('INSERT INTO jobs (json) VALUES (?)'),
      discard: database.prepare(`DELETE FROM jobs WHERE id = ${FRONT}`),
      read: database.prepare(`SELECT json FROM jobs WHERE id = ${FRONT} + ?`),
    };
  }

  get size(): number {
    return this.#sql.size.get()!.size as number;
  }

  protected insert(job: T): void {
    const json = JSON.stringify(job) ?? 'null';
    if (!isDeepStrictEqual(JSON.parse(json), job)) {
      throw new TypeError(`JSON would change this job to ${json}.`);
    }
    this.#sql.insert.run(json);
  }

  protected extract(): T {
    const job = this.read(0);
    this.discard();
    return job;
  }

  protected read(index: number): T {
    return JSON.parse(this.#sql.read.get(index)!.json as string) as T;
  }

  /** Removes the front job without reading it, so it works on one that is damaged. */
  discard(): void {
    this.#sql.discard.run();
    this.removals++;
  }

  override clear(): this {
    this.#database.exec('DELETE FROM jobs');
    this.removals++;
    return this;
  }

  close(): void {
    this.#database.close();
  }
}

const working = new WeakMap<object, Promise<void>>();

/**
 * Removes each job only once it is done, so after a crash or an error the job in hand runs again.
 * A call made while another is under way only waits for that one, so `run` must not await it.
 */
export function work<T>(jobs: SqliteQueue<T>, run: (job: T) => Promise<void>): Promise<void> {
  async function runAll(): Promise<void> {
    try {
      while (!jobs.isEmpty()) {
        const { removals } = jobs;
        await run(jobs.peek() as T);
        if (jobs.removals === removals) jobs.discard();
      }
    } finally {
      working.delete(jobs);
    }
  }
  if (!working.has(jobs)) working.set(jobs, Promise.resolve().then(runAll));
  return working.get(jobs)!;
}
