import type { Context } from '../context';
import type { BatchForm, Driver } from '../driver';
import { addItself, clear, type Operation, reorderings, within } from '../operations';
import * as edit from './deque/operations';

/**
 * Takes collections through some states around a size. `start` gives a new collection, empty or built
 * from that many values. The comments speak of a ring buffer, but the same steps leave a head index
 * advanced, a first block partly consumed, or both halves of a two-stack queue in use.
 */
export type Scenario = (start: (size?: number) => Driver, size: number, context: Context) => void;

const half = (size: number): number => (size + 1) >> 1;

/** The scenarios that a deque goes through at each pair of ends. */
export const AT_EVERY_END: Record<string, Scenario> = {
  'grows while its contents wrap around'(start, size) {
    start().growTo(size).advance(1).checkIndexes([-2]).check().add(2).check().empty();
    // Growing may straighten the layout, so wrapping further round takes a second collection.
    const driver = start()
      .growTo(size)
      .advance(size - 1 - (size >> 2))
      .checkLoops();
    driver.fork().drain();
    driver.add(2).checkContents();
  },

  'shrinks while its contents wrap around'(start, size) {
    // The tail is just past the wrap point, so the contents wrap until they are nearly gone.
    const driver = start().growTo(size).remove(half(size)).add(3);
    for (const left of [size >> 2, size >> 3, 2]) driver.shrinkTo(left - 1).check();
    driver.growTo(half(size) + 2).check();
  },

  'empties exactly, and is used again'(start, size) {
    const driver = start().growTo(size).shrinkTo(0).add(1).check();
    driver.growTo(size).empty().check().add(2).check();
  },

  'hovers across the size'(start, size) {
    const driver = start().growTo(size);
    for (const reach of [1, 2, 1]) {
      driver
        .add(reach)
        .checkPeek()
        .shrinkTo(size)
        .add(1)
        .shrinkTo(size - reach);
      driver.checkPeek().growTo(size);
    }
    driver
      .check()
      .checkLoops()
      .add(1)
      .checkIndexes([1, size - 1, size])
      .drain()
      .add(1)
      .check();
  },
};

/** The scenarios that add at the back of a deque and remove at its front. */
export const AT_THE_USUAL_ENDS: Record<string, Scenario> = {
  'is cleared once grown or partly consumed, and is used again'(start, size) {
    const driver = start().growTo(size).apply(clear).check().add(2).check();
    driver
      .growTo(size + 1)
      .advance(half(size))
      .remove(1)
      .apply(clear)
      .check();
    driver
      .add(2)
      .check()
      .growTo(size + 2)
      .check()
      .remove(3)
      .check();
  },

  'takes a batch far larger than its storage'(start, size) {
    for (const form of FORMS) start().add(3).remove(2).addBatch(size, form).add(2).check();
  },

  'takes a batch that crosses the wrap point'(start, size, { kind, maxSize }) {
    const driver = start()
      .growTo(size - 2)
      .remove(half(size));
    driver.addBatch(half(half(size)) + 3).check();
    driver.addBatch(half(size), 'arguments').check().remove(half(size));
    driver.apply(within(maxSize, (held) => held, addItself(kind))).check();
  },

  'is built at the size, and then grows or shrinks'(start, size) {
    start(size).add(2).check();
    start(size).remove(2).add(3).check().empty().add(1).check();
  },

  'does not find a value that has just left'(start, size) {
    const driver = start()
      .growTo(size + half(size))
      .remove(size - 1);
    for (let i = 0; i < 3; i++) driver.remove(1).check();
    driver.remove(half(driver.size)).check().empty().check();
  },

  'and its clone both change'(start, size) {
    // Shrinking first leaves spare blocks or free nodes, which the two must not share either.
    const original = start()
      .growTo(size + 2)
      .remove(half(size))
      .growTo(size);
    const both = [original, original.fork().check()];
    for (const driver of both) driver.remove(1).add(3);
    for (const driver of both) driver.check().empty();
    both[1] = original.fork();
    for (const driver of both) driver.growTo(size + 2);
    for (const driver of both) driver.checkContents();
  },

  'and a second collection take turns to grow and shrink'(start, size) {
    const first = start().growTo(size + 1);
    const second = first.sibling().add(2);
    first.shrinkTo(1);
    second.growTo(size + 1);
    first
      .growTo(size + 1)
      .check()
      .apply(clear);
    second
      .check()
      .shrinkTo(1)
      .growTo(half(size) + 2);
    first.growTo(half(size) + 2).check();
    second.check();
  },
};

const FORMS: BatchForm[] = ['array', 'iterator', 'arguments'];

/** The scenario for the members that a stack or deque has and a queue does not. */
export const EDITING: Record<string, Scenario> = {
  'is edited at exactly the size'(start, size, context) {
    const middle = size >> 1;
    const driver = start();
    const edits: (() => Operation)[] =
      context.kind.name === 'Stack'
        ? reorderings(context, middle + 1, 1).map((operation) => () => operation)
        : [
            () => edit.slice(1, -1),
            () => edit.splice(middle - 1, 3, ...driver.fresh(2)),
            () => edit.splice(1, 2),
            () => edit.set(size - 1, context.value(0)),
            () => edit.rotate(middle),
            () => edit.rotate(-1),
            () => edit.reverse,
            () => edit.removeAt(middle >> 1),
            () => edit.removeAt(size - 1 - (middle >> 1)),
            () => (trial, model) => edit.removeValue(model[size - 1])(trial, model),
            () => edit.removeWhere((index) => index % 500 === 1),
            () => edit.splice(middle >> 1, 0, ...driver.fresh(1)),
            () => edit.splice(size - (middle >> 1), 1, ...driver.fresh(3)),
            () => edit.splice(middle >> 1, middle, ...driver.fresh(2)),
          ];
    // An edit may grow the storage or straighten it, so the contents are moved on before each.
    driver.growTo(size).advance(middle);
    for (const operation of edits) {
      driver.shrinkTo(size).growTo(size).advance(2).apply(operation()).checkContents();
    }
    driver.remove(2).add(3).check();
  },
};
