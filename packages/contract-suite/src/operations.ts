import type { Context } from './context';
import type { Kind } from './kind';
import type { Method, Trial } from './trial';

/** Acts on the collection, checks the result, and returns what the array model holds afterwards. */
export type Operation = (trial: Trial, model: unknown[]) => unknown[];

/** A call that returns `this`. */
export function chained(
  method: Method,
  args: unknown[],
  after: (model: unknown[]) => unknown[],
): Operation {
  return (trial, model) => {
    trial.call(method, ...args).chains();
    return after(model);
  };
}

export const add = (kind: Kind, ...values: unknown[]): Operation =>
  chained(kind.add, values, (model) => kind.after(model, values));

export const addAll = (kind: Kind, values: unknown[]): Operation =>
  chained(kind.addAll, [values], (model) => kind.after(model, values));

export const addItself =
  (kind: Kind): Operation =>
  (trial, model) => {
    if (trial.setup.followsAdditions) {
      const probe = trial.step(`${kind.addAll}(itself)`, () => undefined);
      trial.fail(
        probe,
        'one copy added',
        'not tried, since it may never end: an iterator goes on as values are added',
      );
    }
    trial.call(kind.addAll, trial.subject).chains();
    return kind.after(model, model);
  };

export const remove =
  (kind: Kind): Operation =>
  (trial, model) => {
    trial.call(kind.remove).givesValue(model[0]);
    return model.slice(1);
  };

/** Skips an operation that would hold more than `maxSize` values, given how many it adds. */
export const within =
  (maxSize: number, added: (size: number) => number, operation: Operation): Operation =>
  (trial, model) =>
    model.length + added(model.length) > maxSize ? model : operation(trial, model);

export const clear = chained('clear', [], () => []);

export const goOnWithClone: Operation = (trial, model) => {
  trial.goOnWithClone();
  return model;
};

export const duplicate = chained('duplicate', [], (model) => model.slice(0, 1).concat(model));

/** The operations that only a stack has; none for a queue. */
export function reorderings({ kind, maxSize }: Context, left: number, right: number): Operation[] {
  if (kind.name !== 'Stack') return [];
  return [
    within(maxSize, () => 1, duplicate),
    chained('swap', [], (model) => model.slice(0, 2).reverse().concat(model.slice(2))),
    chained('reverse', [], (model) => [...model].reverse()),
    chained('rotateLeft', [left], (model) => rotated(model, -left)),
    chained('rotateRight', [right], (model) => rotated(model, right)),
  ];
}

export function rotated(model: unknown[], n: number): unknown[] {
  const cut = n % model.length;
  return model.slice(cut).concat(model.slice(0, cut));
}
