import type { Context } from './context';
import { checkArraysAreNew, checkLoopsEnd, followsAdditions } from './endless-loops';
import type { Kind } from './kind';
import { OpenCollections } from './open-collections';
import type { SuiteOptions } from './options';
import { newSamples } from './samples';
import { type Factory, type Setup, Trial } from './trial';

/** The context for one call of the suite. Each test that it registers disposes of what it has made. */
export function newContext(
  kind: Kind,
  register: Context['it'],
  create: Factory,
  options: SuiteOptions<unknown>,
): Context {
  const open = new OpenCollections(options.dispose);
  const setup: Setup = { kind, create, open, equals: options.equals, followsAdditions: false };
  let loopsEnd = false;

  function runTest(body: () => void): void {
    const errors: unknown[] = [];
    try {
      if (!loopsEnd) {
        checkLoopsEnd(context);
        checkArraysAreNew(context);
        setup.followsAdditions = followsAdditions(context);
        loopsEnd = true;
      }
      body();
    } catch (error) {
      errors.push(error);
    }
    open.closeAll(errors);
  }

  const context: Context = {
    ...newSamples(options),
    kind,
    isCostly: options.dispose !== undefined,
    storesCopies: options.equals !== undefined,
    it: (name, body) => register(name, () => runTest(body)),
    start(values, scenario) {
      open.closeAll();
      return new Trial(setup, scenario).create(values);
    },
  };
  return context;
}
