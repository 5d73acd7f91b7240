import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fail, readArguments } from './arguments.js';
import type { Settings } from './job.js';
import {
  AWAITABLE,
  BACKINGS,
  CROWDED,
  DIALECTS,
  HEAP_WAYS,
  JOBS,
  LOWERED,
  ON_BUN,
} from './lineups.js';
import { lowerWorker } from './lowered.js';
import { type Match, playMatches } from './matches.js';
import { chart } from './report/chart.js';
import { fillPage } from './report/pages.js';
import { describeSetup } from './report/setup.js';
import {
  headline,
  losses,
  pairTable,
  ratioTable,
  runtimeTable,
  timeTables,
} from './report/tables.js';
import { findRuntime, type Runtime } from './runtime.js';
import { huge, idioms, memory, pauses, scaling } from './sections.js';

const { words, tiny = false, ...options } = readArguments();

function runtimeOrFail(spec: string): Runtime {
  try {
    return findRuntime(spec);
  } catch {
    return fail(`Cannot fetch or run ${spec}.`);
  }
}

const runtime = runtimeOrFail(options.runtime ?? 'node@26');
const settings: Settings = {
  runtime: runtime.executable,
  rounds: tiny ? 1 : 3,
  tiny,
  wanted: (...names) =>
    words.every((word) => names.join(' ').toLowerCase().includes(word.toLowerCase())),
};

const backings = await playMatches('backings', BACKINGS, settings);
const heaps = await playMatches('heaps', HEAP_WAYS, settings);
const awaitable = await playMatches('async', AWAITABLE, settings);
const jobs = await playMatches('jobs', JOBS, settings);
const dialects = await playMatches('dialects', DIALECTS, settings);
const lowered = await playMatches('lowered', LOWERED, { ...settings, script: await lowerWorker() });
// Bun is fetched only if something will run on it.
const wantsBun = ON_BUN.some(({ ours, workloads }) =>
  workloads.some((workload) => settings.wanted('bun', ours, workload)),
);
const bun = wantsBun && options.runtime === undefined ? runtimeOrFail('bun@1') : undefined;
const onBun = bun ? await playMatches('bun', ON_BUN, { ...settings, runtime: bun.executable }) : [];
const blocks: Record<string, string> = {
  backings: timeTables(backings),
  heaps: timeTables(heaps),
  async: timeTables(awaitable),
  jobs: timeTables(jobs),
  dialects: ratioTable(dialects),
  lowered: pairTable(lowered),
  bun: ratioTable(onBun),
  crowded: ratioTable(await playMatches('crowded', CROWDED, settings, true)),
  idioms: await idioms(settings),
  scaling: await scaling(settings),
  pauses: await pauses(settings),
  memory: await memory(settings),
  headline: headline([...backings, ...heaps, ...awaitable]),
  losses: losses([...backings, ...heaps, ...awaitable, ...jobs, ...dialects]),
};
if (options.huge) blocks.huge = await huge(settings);
if (options.others) {
  const byRuntime: Record<string, Match[]> = {};
  for (const { name, executable } of ['node@20', 'bun@1'].map(runtimeOrFail)) {
    const there = { ...settings, runtime: executable };
    // What has been measured on Bun already is not measured again.
    const known = name === bun?.name ? onBun : [];
    const rest = [...BACKINGS, ...DIALECTS].filter((lineup) =>
      known.every(({ ours }) => ours !== lineup.ours),
    );
    byRuntime[name] = [...known, ...(await playMatches(`others, ${name}`, rest, there))];
  }
  blocks.others = runtimeTable(byRuntime);
}

const measured = Object.entries(blocks).filter(([, text]) => text !== '');
if (measured.length === 0) fail(`Nothing matches: ${words.join(' ')}`);
console.log(`# ${runtime.name}`);
for (const [name, text] of measured) console.log(`\n## ${name}\n\n${text}`);

// Figures from part of a run, a tiny one or another runtime never reach the project's own pages.
if (words.length === 0 && !tiny && options.runtime === undefined) {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  for (const page of ['README.md', 'docs/performance.md', 'docs/benchmark.md']) {
    await fillPage(join(root, page), { ...blocks, setup: describeSetup(runtime.name, bun!.name) });
  }
  writeFileSync(join(root, 'docs/performance.svg'), chart([...backings, ...awaitable]));
}
