import type { Case } from './cases.js';

/** A slower call that is the price of a correct result, or of another promise. */
export interface Exception {
  subjects: string[];
  calls: string[];
  /** The most times the time that is accepted, so that it cannot get worse unseen. */
  limit: number;
  reason: string;
}

const EXCEPTIONS: Exception[] = [
  {
    subjects: ['compat shtack'],
    calls: [
      'clear (and refill)',
      'constructor (from an array)',
      'constructor (from an iterator)',
      'constructor (then fill and drain)',
    ],
    limit: 5,
    reason: 'It grows one plain array, since tools must compare and copy it by its contents.',
  },
  {
    subjects: ['BoundedQueue', 'BoundedStack'],
    calls: ['clone'],
    limit: 2.3,
    reason:
      'It copies whole blocks, three for 2,000 values. Blocks let it shrink, and grow with no long pause.',
  },
];

export function exceptionFor({ subject, call }: Case): Exception | undefined {
  return EXCEPTIONS.find(
    ({ subjects, calls }) => subjects.includes(subject) && calls.includes(call),
  );
}
