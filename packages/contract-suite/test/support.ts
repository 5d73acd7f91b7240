import { describeDeque, describeQueue, describeStack } from '../src';

/** The suite's tests for a class, each under its topic and its name. */
export function testsOf(Class, options?, create = (values) => new Class(values)) {
  const tests: { name: string; body: () => void }[] = [];
  let topic = '';
  const runner = {
    describe: (name, body) => ((topic = name), body()),
    it: (name, body) => tests.push({ name: `${topic}: ${name}`, body }),
  };
  const { pop, popBack } = Class.prototype;
  const describeKind = pop ? describeStack : popBack ? describeDeque : describeQueue;
  describeKind(Class.name, runner, create, options);
  return tests;
}

/** Runs the tests whose names match, and returns the error of the first that fails. */
export function firstError(Class, testName = /./, options?, create?) {
  const tests = testsOf(Class, options, create).filter(({ name }) => testName.test(name));
  if (tests.length === 0) throw new Error(`No test matches ${testName}.`);
  try {
    for (const { body } of tests) body();
  } catch (error) {
    return error as Error;
  }
}

export const firstFailure = (...args: Parameters<typeof firstError>) =>
  firstError(...args)?.message ?? 'It passed.';
