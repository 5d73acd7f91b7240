import { ArrayQueue } from '@lifofifo/array-queue';
import { removeUpTo } from '@lifofifo/contract';

/** Sends lines in batches of at most `maxBytes`, not counting separators. A longer line goes alone. */
export function batcher(
  maxBytes: number,
  send: (batch: string[]) => Promise<void>,
): { add: (line: string) => void; flush: () => Promise<void> } {
  const lines = new ArrayQueue<string>();
  let lastFlush = Promise.resolve();

  async function sendAll(): Promise<void> {
    // Later lines do not count, so a flush settles though more keep arriving.
    for (let due = lines.size; due > 0;) {
      const batch: string[] = [];
      let bytes = 0;
      for (const line of lines) {
        bytes += new TextEncoder().encode(line).length;
        if (bytes > maxBytes && batch.length > 0) break;
        batch.push(line);
      }
      const count = batch.length;
      await send(batch);
      // The lines leave only now, so after an error the next flush sends them again.
      due -= removeUpTo(lines, count).length;
    }
  }

  return {
    add: (line) => void lines.enqueue(line),
    // Flushes run one after another, or two would send the same batch.
    flush: () => (lastFlush = lastFlush.then(sendAll, sendAll)),
  };
}
