import { execSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import type { Settings } from './job.js';
import { BACKINGS, DIALECTS, playMatches } from './matches.js';
import { chart } from './report/chart.js';
import { fillPage } from './report/pages.js';
import { describeSetup } from './report/setup.js';
import { headline, ratioTable, timeTables } from './report/tables.js';
import { huge, memory, scaling, together } from './sections.js';
import { CORE } from './workloads/core.js';
import { OTHER } from './workloads/other.js';

const USAGE = `Usage: bench [words…] [--huge] [--node24] [--tiny]

  words     Measure only what matches them all, such as: ArrayQueue steady
            Sections: core, other, dialects, jobs, together, scaling, memory, huge, node24
  --huge    Also fill and drain 200 million values.
  --node24  Also run the core workloads on Node.js 24, fetched with npx.
  --tiny    Run once at a thousandth of the size, to check that it works.

A full-size run with no words rewrites the figures in README.md and docs/.`;

function fail(cause: string): never {
  console.error(`${cause}\n\n${USAGE}`);
  process.exit(1);
}

function readArguments(): {
  words: string[];
  huge?: boolean;
  node24?: boolean;
  tiny?: boolean;
} {
  const flag = { type: 'boolean' } as const;
  try {
    const { values, positionals } = parseArgs({
      args: process.argv.slice(2).filter((word) => word !== '--'),
      options: { huge: flag, node24: flag, tiny: flag },
      allowPositionals: true,
    });
    return { ...values, words: positionals };
  } catch (error) {
    return fail((error as Error).message);
  }
}

const { words, tiny = false, ...options } = readArguments();
const settings: Settings = {
  node: process.execPath,
  rounds: tiny ? 1 : 3,
  tiny,
  wanted: (...names) =>
    words.every((word) => names.join(' ').toLowerCase().includes(word.toLowerCase())),
};

const core = await playMatches('core', BACKINGS, Object.keys(CORE), settings);
const blocks: Record<string, string> = {
  core: timeTables(core),
  other: ratioTable(await playMatches('other', BACKINGS, Object.keys(OTHER), settings)),
  dialects: ratioTable(await playMatches('dialects', DIALECTS, Object.keys(CORE), settings)),
  jobs: timeTables([
    ...(await playMatches('jobs', { LinkedList: ['yallist'] }, ['lru'], settings)),
    ...(await playMatches(
      'jobs',
      { BoundedQueue: ['mnemonist CircularBuffer'] },
      ['window'],
      settings,
    )),
  ]),
  together: await together(settings),
  scaling: await scaling(settings),
  memory: await memory(settings),
  headline: headline(core),
};
if (options.huge) blocks.huge = await huge(settings);
if (options.node24) {
  const node = execSync('npx --yes node@24 -p process.execPath', { encoding: 'utf8' }).trim();
  blocks.node24 = ratioTable(
    await playMatches('node24', BACKINGS, Object.keys(CORE), { ...settings, node }),
  );
}

const measured = Object.entries(blocks).filter(([, text]) => text !== '');
if (measured.length === 0) fail(`Nothing matches: ${words.join(' ')}`);
for (const [name, text] of measured) console.log(`\n## ${name}\n\n${text}`);

// Figures from part of a run, or from a tiny one, never reach the project's own pages.
if (words.length === 0 && !tiny) {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  await fillPage(join(root, 'docs/performance.md'), { ...blocks, setup: describeSetup() });
  await fillPage(join(root, 'README.md'), blocks);
  writeFileSync(join(root, 'docs/performance.svg'), chart(core));
}
