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

/** Runs the tests whose names match, and returns the message of the first that fails. */
export function firstFailure(Class, testName = /./, options?) {
  try {
    for (const { name, body } of testsOf(Class, options)) if (testName.test(name)) body();
  } catch (error) {
    return (error as Error).message;
  }
  return 'It passed.';
}
