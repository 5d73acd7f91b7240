import type { Build } from './builds.js';
import { callsOf, membersIn, ONLY_WITH } from './calls.js';
import { membersOf } from './members.js';
import { loadSubject, SUBJECTS } from './subjects.js';

/** A call on a class. */
export interface Case {
  subject: string;
  call: string;
}

/**
 * The cases that a build can run, and its public members that none of them calls. Throws if the build
 * does not load, or has no case at all.
 */
export async function casesOf(build: Build): Promise<{ cases: Case[]; unguarded: string[] }> {
  const cases: Case[] = [];
  const unguarded: string[] = [];
  for (const subject of SUBJECTS) {
    const loaded = await loadSubject(build, subject).catch((cause: unknown) => {
      throw new Error(`The build ${build.name} does not load ${subject}: ${String(cause)}`, {
        cause,
      });
    });
    const members = loaded ? membersOf(loaded) : [];
    const calls = Object.keys(callsOf(subject)).filter((call) =>
      membersIn(call)
        .concat(ONLY_WITH[call] ?? [])
        .every((member) => members.includes(member)),
    );
    const called = calls.flatMap(membersIn);
    cases.push(...calls.map((call) => ({ subject, call })));
    for (const member of members) {
      if (!called.includes(member)) unguarded.push(`${subject}: ${member}`);
    }
  }
  if (cases.length === 0) throw new Error(`The build ${build.name} has none of our classes.`);
  return { cases, unguarded };
}
