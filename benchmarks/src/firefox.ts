import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { type Browser, launch } from 'puppeteer-core';
import type { Job, Racer, Settings } from './job.js';
import { type Match, playMatches } from './matches.js';
import type { PageGlobals } from './page.js';
import type { Lineup } from './sections.js';

/** Where Firefox is, if it is installed. */
export function findFirefox(): string | undefined {
  const names = process.env.FIREFOX ? [process.env.FIREFOX] : ['firefox-esr', 'firefox'];
  return spawnSync('which', names, { encoding: 'utf8' }).stdout?.split('\n')[0] || undefined;
}

/** Ours and the peers in one script. Private fields stay native. */
async function bundlePage(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('page.js', import.meta.url))],
    bundle: true,
    target: 'es2022',
    write: false,
    // Only the workloads that wait load these, and they do not run here.
    external: ['node:*'],
    // The project's `paths` would lead to our sources, not our builds.
    tsconfigRaw: {},
  });
  return outputFiles[0].text;
}

/** A page of its own for each job, as a process is elsewhere. */
function racerIn(browser: Browser, script: string, job: Job): Racer {
  const opened = browser.newPage();
  return {
    async ready() {
      const page = await opened;
      await page.addScriptTag({ content: script });
      return page.evaluate((job) => (globalThis as unknown as PageGlobals).start(job), job);
    },
    runFor: async (milliseconds) =>
      (await opened).evaluate(
        (ms) => (globalThis as unknown as PageGlobals).runFor(ms),
        milliseconds,
      ),
    // A page cannot ask for it.
    collectGarbage: () => Promise.resolve(),
    stop: async () => (await opened).close(),
  };
}

export async function playInFirefox(
  executablePath: string,
  lineups: Lineup[],
  settings: Settings,
): Promise<{ name: string; matches: Match[] }> {
  const script = await bundlePage();
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    // Or its clock would tick in whole milliseconds.
    extraPrefsFirefox: { 'privacy.reduceTimerPrecision': false },
  });
  try {
    const start = (job: Job): Racer => racerIn(browser, script, { ...job, tiny: settings.tiny });
    const matches = await playMatches('firefox', lineups, { ...settings, start });
    return { name: `Firefox ${(await browser.version()).split('/')[1]}`, matches };
  } finally {
    await browser.close();
  }
}
