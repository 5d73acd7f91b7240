// The cost guard: times every public call on today's build and on each release.
import { Command } from '../command.js';
import type { Settings } from '../job.js';
import { figure, table } from '../report/tables.js';
import { findRuntime } from '../runtime.js';
import { installRelease, releasedCommits, TODAY } from './builds.js';
import { judge, LIMIT, type Slowdown } from './judge.js';
import { type Case, casesOf } from './cases.js';
import { SUBJECTS } from './subjects.js';

const USAGE = `Usage: bench:releases [words…] [--self] [--size=N]

  words   Time only what matches them all, such as: ArrayDeque includes
  --self  Compare the last release with itself, to see that this machine is quiet enough.
  --size  How many values a collection holds. The default is 8, and then 2,000.`;

const command = new Command(USAGE);
const { words, self, ...given } = command.read({
  self: { type: 'boolean' },
  size: { type: 'string' },
});
const sizes = given.size === undefined ? [8, 2000] : [Number(given.size)];
if (!Number.isInteger(sizes[0]) || sizes[0] < 4) {
  command.fail(`--size takes an integer from 4 up, but got '${given.size}'.`);
}

const nameOf = ({ subject, call }: Case): string => `${subject} ${call}`;
const matches = (each: Case): boolean =>
  words.every((word) =>
    // The name of a class means that class, and not those whose names contain it.
    SUBJECTS.includes(word)
      ? each.subject.split(' ')[0] === word || each.subject === word
      : nameOf(each).toLowerCase().includes(word.toLowerCase()),
  );

const cases = (await casesOf(TODAY)).cases.filter(matches);
if (cases.length === 0) command.fail(`Nothing matches: ${words.join(' ')}`);

const releases = (await releasedCommits()).slice(self ? -1 : 0).map(installRelease);
const released = await Promise.all(
  releases.map(async (release) => (await casesOf(release)).cases.map(nameOf)),
);
if (!cases.some((each) => released.flat().includes(nameOf(each)))) {
  command.fail(`No release has a call that matches: ${words.join(' ')}`);
}
const settings: Settings = {
  runtime: findRuntime('node@26').executable,
  script: new URL('worker.js', import.meta.url).href,
  rounds: 1,
  tiny: false,
  wanted: () => true,
};

const slowdowns: Slowdown[] = [];
let timed = 0;
for (const [i, each] of cases.entries()) {
  if (each.subject !== cases[i - 1]?.subject) console.error(`${each.subject}…`);
  const rivals = releases.filter((_, r) => released[r].includes(nameOf(each)));
  for (const size of rivals.length > 0 ? sizes : []) {
    const slowdown = await judge(each, size, [self ? releases[0] : TODAY, ...rivals], settings);
    timed++;
    if (!slowdown) continue;
    slowdowns.push(slowdown);
    console.error(`  ${each.call}, at ${size}: ${figure(slowdown.now / slowdown.then)} times`);
  }
}

const broken = slowdowns.filter(({ exception }) => !exception).length;
console.log(
  table(
    ['Class', 'Call', 'Size', 'ns now', 'ns then', 'Release', 'Times', 'Accepted because'],
    slowdowns.map(({ subject, call, size, now, then, release, exception }) => [
      ...[subject, call, String(size), figure(now), figure(then), release, figure(now / then)],
      exception?.reason ?? '',
    ]),
  ),
);
console.log(
  `${timed} timed, ${broken} slower than ${LIMIT} times, ${slowdowns.length - broken} accepted.`,
);
process.exitCode = broken > 0 ? 1 : 0;
