import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ArrayQueue } from '@lifofifo/array-queue';

export interface Entry {
  depth: number;
  children: Entry[];
}

/**
 * Reads a folder and all beneath it. A symbolic link is an entry, but is not followed, so there are
 * no loops. An unreadable folder counts as empty, unless it is the root: that throws.
 */
export function readTree(folder: string): { root: Entry; unreadable: number } {
  const root: Entry = { depth: 0, children: [] };
  let unreadable = 0;
  const pending = ArrayQueue.of({ path: folder, entry: root });
  for (const { path, entry } of pending.drain()) {
    try {
      for (const found of readdirSync(path, { withFileTypes: true })) {
        const child: Entry = { depth: entry.depth + 1, children: [] };
        entry.children.push(child);
        if (found.isDirectory()) pending.enqueue({ path: join(path, found.name), entry: child });
      }
    } catch (error) {
      if (entry === root) throw error;
      unreadable++;
    }
  }
  return { root, unreadable };
}
