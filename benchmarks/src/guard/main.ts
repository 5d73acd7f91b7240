// The cost guard: times the calls that programs make in loops, on today's build and on the last release.
import { Command } from '../command.js';
import type { Settings } from '../job.js';
import { figure, table } from '../report/tables.js';
import { findRuntime } from '../runtime.js';
import { installLastRelease, TODAY } from './builds.js';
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

const wanted = (await casesOf(TODAY)).filter(matches);
if (wanted.length === 0) command.fail(`Nothing matches: ${words.join(' ')}`);

const release = installLastRelease();
const released = (await casesOf(release)).map(nameOf);
const cases = wanted.filter((each) => released.includes(nameOf(each)));
if (cases.length === 0) {
  command.fail(`The last release has no call that matches: ${words.join(' ')}`);
}

const settings: Settings = {
  runtime: findRuntime('node@26').executable,
  script: new URL('worker.js', import.meta.url).href,
  rounds: 1,
  tiny: false,
  wanted: () => true,
};

const slowdowns: Slowdown[] = [];
for (const [i, each] of cases.entries()) {
  if (each.subject !== cases[i - 1]?.subject) console.error(`${each.subject}…`);
  for (const size of sizes) {
    const slowdown = await judge(each, size, [self ? release : TODAY, release], settings);
    if (!slowdown) continue;
    slowdowns.push(slowdown);
    console.error(`  ${each.call}, at ${size}: ${figure(slowdown.now / slowdown.then)} times`);
  }
}

console.log(
  table(
    ['Class', 'Call', 'Size', 'ns now', `ns in ${release.name}`, 'Times'],
    slowdowns.map(({ subject, call, size, now, then }) => [
      ...[subject, call, String(size)],
      ...[now, then, now / then].map(figure),
    ]),
  ),
);
console.log(
  `${cases.length * sizes.length} timed, ${slowdowns.length} slower than ${LIMIT} times.`,
);
process.exitCode = slowdowns.length > 0 ? 1 : 0;
