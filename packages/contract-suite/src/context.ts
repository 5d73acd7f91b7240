import type { Kind } from './kind';
import type { Samples } from './samples';
import type { Trial } from './trial';

/** What every test is written with. */
export interface Context extends Samples {
  it: (name: string, body: () => void) => unknown;
  /**
   * Makes a collection of these values, after disposing of the test's earlier ones. A failure then names the
   * scenario, if there is one.
   */
  start: (values: unknown[], scenario?: string) => Trial;
  kind: Kind;
  /** Whether a collection needs `dispose`, and so is costly to make. */
  isCostly: boolean;
  /** Whether the option `equals` is given. */
  storesCopies: boolean;
}

/** Registers the tests on one topic. */
export type Cases = (context: Context) => void;
