// What sqlite-queue.ts uses of `node:sqlite`, which the types of Node.js 20 lack.
declare module 'node:sqlite' {
  export interface StatementSync {
    get(...parameters: unknown[]): Record<string, unknown> | undefined;
    run(...parameters: unknown[]): unknown;
  }

  export class DatabaseSync {
    constructor(path: string);
    exec(sql: string): void;
    prepare(sql: string): StatementSync;
    close(): void;
  }
}
