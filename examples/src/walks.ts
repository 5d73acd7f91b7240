import type { Queue, Stack } from '@lifofifo/contract';
import type { Entry } from './tree.js';

export interface Walk {
  visited: Entry[];
  /** The most entries that were waiting at once. */
  peak: number;
}

/** Works on any queue: it knows only the interface. */
export function breadthFirst(root: Entry, pending: Queue<Entry>): Walk {
  const walk: Walk = { visited: [], peak: 0 };
  for (const entry of pending.enqueueAll(root.children).drain()) {
    walk.peak = Math.max(walk.peak, pending.size + 1);
    walk.visited.push(entry);
    pending.enqueueAll(entry.children);
  }
  return walk;
}

/** The same loop on any stack goes depth first. */
export function depthFirst(root: Entry, pending: Stack<Entry>): Walk {
  const walk: Walk = { visited: [], peak: 0 };
  for (const entry of pending.pushAll(root.children).drain()) {
    walk.peak = Math.max(walk.peak, pending.size + 1);
    walk.visited.push(entry);
    pending.pushAll(entry.children);
  }
  return walk;
}

/** Whether two walks met the same entries in the same order. */
export function agree(a: Walk, b: Walk): boolean {
  return (
    a.peak === b.peak &&
    a.visited.length === b.visited.length &&
    a.visited.every((entry, i) => entry === b.visited[i])
  );
}

/** Whether two walks met the same entries, once each, in any order. */
export function meetTheSame(a: Walk, b: Walk): boolean {
  const unmet = new Set(b.visited);
  return a.visited.every((entry) => unmet.delete(entry)) && unmet.size === 0;
}
