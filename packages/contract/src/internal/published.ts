// The subpath `@lifofifo/contract/internal`, which the packages of earlier releases import at run time.
// This list is closed: no name may go or change, and none may be added. Today's packages do not use it.
import { type InspectArguments, printCollection } from '@lifofifo/common';

export {
  BaseIterator,
  type Blocked,
  boundary,
  checkCapacity,
  checkedOffset,
  checkFunction,
  checkInteger,
  checkIterable,
  checkOptions,
  checkValuesAfterOptions,
  className,
  complaint,
  copyRange,
  FallingIterator,
  findInRange,
  findSlot,
  forEachSegment,
  forEachSegment as eachRun,
  type Helpers,
  initialValues,
  INSPECT,
  type InspectArguments,
  isCapacity,
  isIterable,
  isPlainArray,
  lengthFor,
  makeOpaque,
  MAX_SLOTS,
  MIN_SLOTS,
  newArray,
  newOfSameClass,
  newSlots,
  NOTHING,
  offsetToSet,
  PARKED,
  positionAt,
  printCollection,
  rangeToSlice,
  rangeToSplice,
  recycle,
  removeWhere,
  reverseRange,
  RisingIterator,
  rotation,
  sameValueZero,
  show,
  type Slots,
  takeBlock,
  toInteger,
  toInteger as whole,
  UNWATCHED,
  Watch,
  type WithHelpers,
} from '@lifofifo/common';
export { BaseCollection } from './base-collection';
export { BaseQueue } from './base-queue';
export { BaseStack } from './base-stack';
export { BaseDrain, Drain } from './drain';

/** The form that version 1.0 of `compat` calls. */
export function print(
  collection: Iterable<unknown>,
  name: string,
  size: number,
  args: InspectArguments,
): string {
  return printCollection(
    collection,
    () => name,
    () => size,
    args,
  );
}
