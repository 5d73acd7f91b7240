import { resolve } from 'node:path';
import { ArrayDeque } from '@lifofifo/array-deque';
import { ArrayQueue } from '@lifofifo/array-queue';
import { ArrayStack } from '@lifofifo/array-stack';
import { AsyncQueue } from '@lifofifo/async-queue';
import { LinkedQueue } from '@lifofifo/linked-queue';
import { LinkedStack } from '@lifofifo/linked-stack';
import { PriorityQueue } from '@lifofifo/priority-queue';
import { readTree } from './tree.js';
import { agree, breadthFirst, depthFirst, meetTheSame, type Walk } from './walks.js';
import { withWorkers } from './workers.js';

const WORKERS = 4;

// pnpm runs this from the repository's root, and says in INIT_CWD where the user was.
const argument = process.argv.slice(2).find((word) => word !== '--');
const folder = argument ? resolve(process.env.INIT_CWD ?? '.', argument) : process.cwd();

function readOrExit(): ReturnType<typeof readTree> {
  try {
    return readTree(folder);
  } catch (error) {
    const { code = 'unknown error' } = error as NodeJS.ErrnoException;
    const causes: Record<string, string> = {
      ENOENT: 'no such folder',
      ENOTDIR: 'not a folder',
      EACCES: 'permission denied',
    };
    console.error(`Cannot read ${folder}: ${causes[code] ?? code}.`);
    process.exit(1);
  }
}

const { root, unreadable } = readOrExit();

const walks: Record<string, Record<string, () => Walk>> = {
  'breadth first': {
    ArrayQueue: () => breadthFirst(root, new ArrayQueue()),
    ArrayDeque: () => breadthFirst(root, new ArrayDeque()),
    LinkedQueue: () => breadthFirst(root, new LinkedQueue()),
    PriorityQueue: () => breadthFirst(root, new PriorityQueue({ priority: ({ depth }) => depth })),
  },
  'depth first': {
    ArrayStack: () => depthFirst(root, new ArrayStack()),
    LinkedStack: () => depthFirst(root, new LinkedStack()),
  },
};

function printRow(walk: string, backing: string, ...cells: (string | number)[]): void {
  const figures = cells.map((cell) => cell.toLocaleString('en').padStart(11));
  console.log(walk.padEnd(15) + backing.padEnd(14) + figures.join(''));
}

function report(order: string, backing: string, { visited, peak }: Walk, agreed: boolean): void {
  const depth = visited.reduce((deepest, entry) => Math.max(deepest, entry.depth), 0);
  printRow(order, backing, visited.length, depth, peak, agreed ? 'yes' : 'NO');
  if (!agreed) process.exitCode = 1;
}

console.log(`${folder}${unreadable > 0 ? ` (unreadable folders: ${unreadable})` : ''}\n`);
printRow('walk', 'backing', 'entries', 'depth', 'peak size', 'agreed');

for (const [order, backings] of Object.entries(walks)) {
  const results = Object.entries(backings).map(([backing, run]) => ({ backing, ...run() }));
  const agreed = results.every((result) => agree(result, results[0]));
  for (const result of results) report(order, result.backing, result, agreed);
}

const shared = await withWorkers(root, new AsyncQueue(), WORKERS);
const alone = breadthFirst(root, new ArrayQueue());
report(`${WORKERS} workers`, 'AsyncQueue', shared, meetTheSame(shared, alone));
