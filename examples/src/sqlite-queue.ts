import { DatabaseSync, type StatementSync } from 'node:sqlite';
import { AbstractQueue } from '@lifofifo/contract';

const FRONT = '(SELECT min(id) FROM jobs)';

/** A queue of strings in an SQLite file, for one process at a time. Its rows have consecutive ids. */
export class SqliteQueue extends AbstractQueue<string> {
  readonly #database: DatabaseSync;
  readonly #sql: Record<'size' | 'insert' | 'extract' | 'read', StatementSync>;

  /** `clone()` passes no path, so a clone is in memory. */
  constructor(path = ':memory:') {
    super();
    const database = (this.#database = new DatabaseSync(path));
    database.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL;
      CREATE TABLE IF NOT EXISTS jobs (id INTEGER PRIMARY KEY, json TEXT NOT NULL)`);
    this.#sql = {
      size: database.prepare(`SELECT ifnull(max(id) - ${FRONT} + 1, 0) AS size FROM jobs`),
      insert: database.prepare('INSERT INTO jobs (json) VALUES (?)'),
      extract: database.prepare(`DELETE FROM jobs WHERE id = ${FRONT}`),
      read: database.prepare(`SELECT json FROM jobs WHERE id = ${FRONT} + ?`),
    };
  }

  get size(): number {
    return this.#sql.size.get()!.size as number;
  }

  protected insert(job: string): void {
    if (typeof job !== 'string') throw new TypeError(`Expected a string, but got a ${typeof job}.`);
    // JSON keeps a string that is not valid Unicode, which SQLite's text would alter.
    this.#sql.insert.run(JSON.stringify(job));
  }

  protected extract(): string {
    const job = this.read(0);
    this.#sql.extract.run();
    return job;
  }

  protected read(index: number): string {
    return JSON.parse(this.#sql.read.get(index)!.json as string) as string;
  }

  close(): void {
    this.#database.close();
  }
}

/** Removes each job only once it is done. After a crash or an error, the job in hand runs again. */
export async function work(jobs: SqliteQueue, run: (job: string) => Promise<void>): Promise<void> {
  while (!jobs.isEmpty()) {
    await run(jobs.peek()!);
    jobs.dequeue();
  }
}
