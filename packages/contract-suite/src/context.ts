import type { Kind } from './kind';
import type { Samples } from './samples';
import type { Trial } from './trial';

/** What every test is written with. */
export interface Context extends Samples {
  it: (name: string, body: () => void) => unknown;
  /** Makes a collection of these values. A failure then names the scenario, if there is one. */
  start: (values: unknown[], scenario?: string) => Trial;
  kind: Kind;
}

/** Registers the tests on one topic. */
export type Cases = (context: Context) => void;
