import type { Row } from './rows.js';

/** A slower call that is the price of a correct result. */
export interface Exception {
  subjects: string[];
  calls: string[];
  /** The most times the time that is accepted, so that it cannot get worse unseen. */
  limit: number;
  reason: string;
}

const EXCEPTIONS: Exception[] = [];

export function exceptionFor({ subject, call }: Row): Exception | undefined {
  return EXCEPTIONS.find(
    ({ subjects, calls }) => subjects.includes(subject) && calls.includes(call),
  );
}
