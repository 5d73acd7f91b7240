import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { command, readArguments } from './arguments.js';
import { findFirefox, playInFirefox } from './firefox.js';
import { importTimes } from './imports.js';
import type { Settings } from './job.js';
import { type Match, playMatches } from './matches.js';
import { huge, idioms, memory, pauses, scaling } from './measurements.js';
import { chart } from './report/chart.js';
import { fillPage } from './report/pages.js';
import { describeSetup } from './report/setup.js';
import { isBulk } from './report/summary.js';
import { sweepChart } from './report/sweep-chart.js';
import * as tables from './report/tables.js';
import { findRuntime, type Runtime } from './runtime.js';
import { ON_OTHER_RUNTIMES, type Section, SECTIONS, WORKLOADS } from './sections.js';
import { transpileWorker } from './transpiled.js';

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

/** The runtimes that were used, for the report. */
const runtimeNames = new Set([runtime.name]);

async function play(
  name: string,
  { lineups, setting, rounds = Infinity }: Section,
): Promise<Match[]> {
  const own = { ...settings, rounds: Math.min(rounds, settings.rounds) };
  // Nothing is bundled, fetched or started for a section that will not run.
  const isWanted = lineups.some(({ ours, workloads }) =>
    workloads.some((workload) => settings.wanted(name, ours, workload.name)),
  );
  if (!isWanted) return [];
  if (setting === undefined || setting === 'crowded') {
    return playMatches(name, lineups, own, setting === 'crowded');
  }
  if (setting === 'transpiled') {
    return playMatches(name, lineups, { ...own, script: await transpileWorker() });
  }
  if (options.runtime !== undefined) return [];
  if (setting === 'bun') {
    const bun = runtimeOrFail('bun@1');
    runtimeNames.add(bun.name);
    return playMatches(name, lineups, { ...own, runtime: bun.executable });
  }
  const path = findFirefox();
  if (path === undefined) {
    console.error('Firefox is not installed, so it is left out.');
    return [];
  }
  const firefox = await playInFirefox(path, lineups, own);
  runtimeNames.add(firefox.name);
  return firefox.matches;
}

const TABLES = { times: tables.timeTables, pairs: tables.pairTable, ratios: tables.ratioTable };
const played: Record<string, Match[]> = {};
const blocks: Record<string, string> = {};
for (const [name, section] of Object.entries(SECTIONS)) {
  played[name] = await play(name, section);
  blocks[name] = TABLES[section.table](played[name]);
}

const summedUp = (...kinds: Section['summary'][]): Match[] =>
  Object.keys(SECTIONS).flatMap((name) =>
    kinds.includes(SECTIONS[name].summary) ? played[name] : [],
  );

Object.assign(blocks, {
  idioms: await idioms(settings),
  scaling: await scaling(settings),
  pauses: await pauses(settings),
  memory: await memory(settings),
  'import-time': importTimes(settings),
  headline: tables.headline(summedUp('headline')),
  losses: tables.losses(summedUp('headline', 'losses')),
});
if (options.huge) blocks.huge = await huge(settings);
if (options.others) {
  const byRuntime: Record<string, Match[]> = {};
  for (const { name, executable } of ['node@20', 'bun@1'].map(runtimeOrFail)) {
    const there = { ...settings, runtime: executable, rounds: 1 };
    byRuntime[name] = await playMatches(`others, ${name}`, ON_OTHER_RUNTIMES, there);
  }
  blocks.others = tables.runtimeTable(byRuntime);
}

const measured = Object.entries(blocks).filter(([, text]) => text !== '');
if (measured.length === 0) command.fail(`Nothing matches: ${words.join(' ')}`);
console.log(`# ${runtime.name}`);
for (const [name, text] of measured) console.log(`\n## ${name}\n\n${text}`);

// Figures from part of a run, a tiny one or another runtime never reach the project's own pages.
if (words.length === 0 && !tiny && options.runtime === undefined) {
  const docs = fileURLToPath(new URL('../../docs', import.meta.url));
  const setup = describeSetup(...runtimeNames);
  const workloads = tables.workloadTable(WORKLOADS);
  for (const page of ['performance.md', 'figures.md']) {
    await fillPage(join(docs, page), { ...Object.fromEntries(measured), setup, workloads });
  }
  // The comparisons with rivals of other kinds would crowd the chart.
  const charted = summedUp('headline').filter(
    (match) => !isBulk(match) && !/against|entries|^Bounded/.test(match.ours),
  );
  writeFileSync(join(docs, 'performance.svg'), chart(charted));
  writeFileSync(join(docs, 'sweep.svg'), sweepChart(played.sweep));
}
