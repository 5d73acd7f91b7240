import { Command } from './command.js';
import { SECTIONS } from './sections.js';

const USAGE = `Usage: bench [words…] [--runtime=NAME] [--huge] [--others] [--tiny]

  words      Measure only what matches them all, such as: ArrayQueue bursts
             Sections: ${Object.keys(SECTIONS).join(', ')},
             idioms, scaling, longest-pause, memory, import-time
  --runtime  A runtime to fetch, such as node@20 or bun@1, or local. The default is node@26.
  --huge     Also fill and drain 200 million values.
  --others   Also measure the means of every backing and drop-in class on Node.js 20 and on Bun.
  --tiny     Run once at a thousandth of the size, to check that it works.

A full-size run with no words and no --runtime rewrites the figures in docs/.`;

interface Arguments {
  words: string[];
  runtime?: string;
  huge?: boolean;
  others?: boolean;
  tiny?: boolean;
}

export const command = new Command(USAGE);

export function readArguments(): Arguments {
  const flag = { type: 'boolean' } as const;
  const given = command.read({ runtime: { type: 'string' }, huge: flag, others: flag, tiny: flag });
  if (!/^(local|(node|bun)(@.+)?)$/.test(given.runtime ?? 'local')) {
    command.fail(`--runtime takes local, or a version of node or bun, but got '${given.runtime}'.`);
  }
  return given;
}
