import { checkVisits } from '../../callbacks';
import { chained, type Operation, rotated } from '../../operations';
import { checkIndexOf, locate } from '../../searches';

export const pushFront = (value: unknown): Operation =>
  chained('pushFront', [value], (model) => [value].concat(model));

export const pushBack = (value: unknown): Operation =>
  chained('pushBack', [value], (model) => model.concat([value]));

export const popFront: Operation = (trial, model) => {
  trial.call('popFront').givesValue(model[0]);
  return model.slice(1);
};

export const popBack: Operation = (trial, model) => {
  trial.call('popBack').givesValue(model.at(-1));
  return model.slice(0, -1);
};

export const rotate = (n: number): Operation =>
  chained('rotate', [n], (model) => rotated(model, n));

export const reverse = chained('reverse', [], (model) => [...model].reverse());

export const splice =
  (...args: unknown[]): Operation =>
  (trial, model) => {
    const after = [...model];
    trial.call('splice', ...args).lists(after.splice(...(args as [number, number])));
    return after;
  };

export const set = (index: number, value: unknown): Operation =>
  chained('set', [index, value], (model) => model.slice().fill(value, index, index + 1));

export const slice =
  (start: number, end: number): Operation =>
  (trial, model) => {
    trial.call('slice', start, end).lists(model.slice(start, end));
    return model;
  };

export const removeAt =
  (index: number): Operation =>
  (trial, model) => {
    trial.call('removeAt', index).givesValue(model.at(index));
    return model.filter((_, i) => i !== index && i !== index + model.length);
  };

export const removeValue =
  (value: unknown): Operation =>
  (trial, model) => {
    const { mayMiss } = locate(trial, model, value);
    const index = checkIndexOf(trial, model, value);
    const outcome = trial.call('remove', value);
    outcome.gives(index >= 0 && !(mayMiss && outcome.result === false));
    return outcome.result ? model.filter((_, i) => i !== index) : model;
  };

export const removeWhere =
  (accepts: (index: number) => unknown): Operation =>
  (trial, model) => {
    const kept = model.filter((_, index) => !accepts(index));
    checkVisits(trial, 'removeWhere', model, accepts, model.length - kept.length);
    return kept;
  };
