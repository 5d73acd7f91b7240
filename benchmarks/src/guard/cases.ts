import type { Build } from './builds.js';
import { callsOf, membersIn, ONLY_WITH } from './calls.js';
import { loadSubject, packageOf, SUBJECTS } from './subjects.js';

/** A call on a class. */
export interface Case {
  subject: string;
  call: string;
}

/** The cases that a build can run. Throws if the build does not load, or has no case at all. */
export async function casesOf({ name, loader, packages }: Build): Promise<Case[]> {
  const cases: Case[] = [];
  for (const subject of SUBJECTS.filter((each) => packages?.includes(packageOf(each)) ?? true)) {
    const loaded = await loadSubject(loader, subject).catch((cause: unknown) => {
      throw new Error(`The build ${name} does not load ${subject}: ${String(cause)}`, { cause });
    });
    if (loaded === undefined) continue;
    const collection = loaded.make([]);
    const has = (member: string): boolean =>
      member in collection || (member in loaded.functions && 'clone' in collection);
    for (const call of Object.keys(callsOf(subject))) {
      if ([...membersIn(call), ONLY_WITH[call] ?? 'constructor'].every(has)) {
        cases.push({ subject, call });
      }
    }
  }
  if (cases.length === 0) throw new Error(`The build ${name} has none of our classes.`);
  return cases;
}
