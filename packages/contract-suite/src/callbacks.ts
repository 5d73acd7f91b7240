import type { Trial } from './trial';

/** Wraps a callback, so that a loop which calls it more than `limit` times fails, and does not hang. */
export function atMost(
  limit: number,
  callback: (args: unknown[], index: number) => unknown,
): (...args: unknown[]) => unknown {
  let calls = 0;
  return (...args) => {
    if (calls === limit) throw new Error(`The callback was called more than ${limit} times.`);
    return callback(args, calls++);
  };
}

/**
 * Calls a method that must pass each value of the model to its callback, once, alone and in order.
 * The callback answers by index, since values may be equal.
 */
export function checkVisits(
  trial: Trial,
  method: 'forEach' | 'removeWhere',
  model: unknown[],
  answer: (index: number) => unknown,
  result: number | 'itself',
): void {
  const passed: unknown[] = [];
  const callback = atMost(model.length, (args, index) => {
    for (const arg of args) passed.push(arg);
    return answer(index);
  });
  const outcome = trial.call(method, callback);
  if (result === 'itself') outcome.chains();
  else outcome.counts(result);
  trial.step('the arguments it passed', () => passed).lists(model);
}
