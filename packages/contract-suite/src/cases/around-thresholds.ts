import type { Cases, Context } from '../context';
import { Driver } from '../driver';
import { describeEnds, type Ends } from '../kind';
import { sizesAroundThresholds } from '../thresholds';
import { AT_EVERY_END, AT_THE_USUAL_ENDS, EDITING, type Scenario } from './scenarios';

/** Runs each scenario at each size around each threshold. */
export const aroundThresholds: Cases = (context) => {
  register(context, { ...AT_EVERY_END, ...AT_THE_USUAL_ENDS }, context.kind.ends[0]);
};

/** For a deque, which has more ends than its members as a queue use. */
export const otherEndsAroundThresholds: Cases = (context) => {
  for (const ends of context.kind.ends.slice(1)) register(context, AT_EVERY_END, ends);
};

/** For a stack or a deque. */
export const editsAroundThresholds: Cases = (context) => {
  register(context, EDITING, context.kind.ends[0]);
};

function register(context: Context, scenarios: Record<string, Scenario>, ends: Ends): void {
  for (const [behaviour, scenario] of Object.entries(scenarios)) {
    const title = `it ${behaviour}${describeEnds(context.kind, ends)}`;
    for (const sizes of sizesAroundThresholds(context.maxSize)) {
      context.it(`${title}, at sizes ${sizes[0]} to ${sizes.at(-1)}`, () => {
        for (const size of sizes) {
          const start = (initial?: number): Driver =>
            Driver.start(context, `${title}, at size ${size}`, initial).use(ends);
          scenario(start, size, context);
        }
      });
    }
  }
}
