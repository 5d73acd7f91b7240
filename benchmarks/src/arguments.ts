import { parseArgs } from 'node:util';

const USAGE = `Usage: bench [words…] [--runtime=NAME] [--huge] [--others] [--tiny]

  words      Measure only what matches them all, such as: ArrayQueue bursts
             Sections: backings, heaps, async, jobs, shift, dialects, lowered, bun, firefox,
             crowded, idioms, scaling, longest-pause, memory
  --runtime  A runtime to fetch, such as node@20 or bun@1, or local. The default is node@26.
  --huge     Also fill and drain 200 million values.
  --others   Also measure the means of every backing and dialect on Node.js 20 and on Bun.
  --tiny     Run once at a thousandth of the size, to check that it works.

A full-size run with no words and no --runtime rewrites the figures in docs/.`;

interface Arguments {
  words: string[];
  runtime?: string;
  huge?: boolean;
  others?: boolean;
  tiny?: boolean;
}

export function fail(cause: string): never {
  console.error(`${cause}\n\n${USAGE}`);
  process.exit(1);
}

export function readArguments(): Arguments {
  const flag = { type: 'boolean' } as const;
  try {
    const { values, positionals } = parseArgs({
      args: process.argv.slice(2).filter((word) => word !== '--'),
      options: { runtime: { type: 'string' }, huge: flag, others: flag, tiny: flag },
      allowPositionals: true,
    });
    if (!/^(local|(node|bun)(@.+)?)$/.test(values.runtime ?? 'local')) {
      fail(`--runtime takes local, or a version of node or bun, but got '${values.runtime}'.`);
    }
    return { ...values, words: positionals };
  } catch (error) {
    return fail((error as Error).message);
  }
}
