import type { Build } from './builds.js';
import { callsOf, membersIn } from './calls.js';
import { membersOf } from './members.js';
import { loadSubject, SUBJECTS } from './subjects.js';

/** A call on a class. */
export interface Row {
  subject: string;
  call: string;
}

/** The rows that a build can run, and its public members that none of them calls. */
export async function rowsOf({ loader }: Build): Promise<{ rows: Row[]; unguarded: string[] }> {
  const rows: Row[] = [];
  const unguarded: string[] = [];
  for (const subject of SUBJECTS) {
    const loaded = await loadSubject(loader, subject);
    const members = loaded ? membersOf(loaded) : [];
    const calls = Object.keys(callsOf(subject)).filter((call) =>
      membersIn(call).every((member) => members.includes(member)),
    );
    const called = calls.flatMap(membersIn);
    rows.push(...calls.map((call) => ({ subject, call })));
    for (const member of members) {
      if (!called.includes(member)) unguarded.push(`${subject}: ${member}`);
    }
  }
  return { rows, unguarded };
}
