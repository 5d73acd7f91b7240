import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { command, readArguments } from './arguments.js';
import { findFirefox, playInFirefox } from './firefox.js';
import type { Settings } from './job.js';
import {
  AGAINST_SHIFT,
  AWAITABLE,
  BACKINGS,
  CROWDED,
  DIALECTS,
  FLOOD,
  HEAP_WAYS,
  IN_FIREFOX,
  type Lineup,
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
    return command.fail(`Cannot fetch or run ${spec}.`);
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

// Bun is fetched, and Firefox started, only if something will run there.
const isWanted = (section: string, lineups: Lineup[]): boolean =>
  options.runtime === undefined &&
  lineups.some(({ ours, workloads }) =>
    workloads.some((name) => settings.wanted(section, ours, name)),
  );
const bun = isWanted('bun', [...ON_BUN, ...FLOOD]) ? runtimeOrFail('bun@1') : undefined;
const playOnBun = async (lineups: Lineup[]): Promise<Match[]> =>
  bun ? playMatches('bun', lineups, { ...settings, runtime: bun.executable }) : [];
const onBun = await playOnBun(ON_BUN);

const firefoxPath = findFirefox();
const wantsFirefox = isWanted('firefox', IN_FIREFOX);
if (wantsFirefox && !firefoxPath) console.error('Firefox is not installed, so it is left out.');
const firefox =
  wantsFirefox && firefoxPath ? await playInFirefox(firefoxPath, IN_FIREFOX, settings) : undefined;

const shift = await playMatches('shift', AGAINST_SHIFT, settings);
const blocks: Record<string, string> = {
  backings: timeTables(backings),
  heaps: timeTables(heaps),
  async: timeTables(awaitable),
  jobs: timeTables(jobs),
  dialects: ratioTable(dialects),
  lowered: pairTable(lowered),
  shift: timeTables(shift),
  bun: ratioTable(onBun),
  flood: pairTable(await playOnBun(FLOOD)),
  firefox: ratioTable(firefox?.matches ?? []),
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
    const there = { ...settings, runtime: executable, rounds: 1 };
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
if (measured.length === 0) command.fail(`Nothing matches: ${words.join(' ')}`);
console.log(`# ${runtime.name}`);
for (const [name, text] of measured) console.log(`\n## ${name}\n\n${text}`);

// Figures from part of a run, a tiny one or another runtime never reach the project's own pages.
if (words.length === 0 && !tiny && options.runtime === undefined) {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  const setup = describeSetup(runtime.name, bun!.name, ...(firefox ? [firefox.name] : []));
  for (const page of ['docs/performance.md', 'docs/benchmark.md']) {
    await fillPage(join(root, page), { ...Object.fromEntries(measured), setup });
  }
  writeFileSync(
    join(root, 'docs/performance.svg'),
    chart([...backings, ...heaps.filter(({ ours }) => ours.endsWith('by compare')), ...awaitable]),
  );
}
