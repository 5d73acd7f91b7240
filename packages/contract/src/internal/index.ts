// For the lifofifo packages, not for users. Backings of different versions share this module, so
// an incompatible change here is a major version of the package.
export {
  checkFunction,
  checkInteger,
  checkIterable,
  initialValues,
  isPlainArray,
  isIterable,
} from './arguments';
export { BaseCollection, newOfSameClass } from './base-collection';
export { BaseIterator } from './base-iterator';
export { BaseQueue } from './base-queue';
export { BaseStack } from './base-stack';
export { BaseDrain, Drain } from './drain';
export { boundary, checkedOffset, offsetToSet, rangeToSlice, rangeToSplice } from './indexes';
export { makeOpaque } from './opaque';
export {
  checkCapacity,
  checkOptions,
  checkValuesAfterOptions,
  complaint,
  isCapacity,
} from './options';
export { positionAt, rotation, sameValueZero, whole } from './positions';
export { className, INSPECT, type InspectArguments, print, printCollection } from './print';
export { removeWhere } from './remove-where';
export { FallingIterator, RisingIterator } from './segment-iterators';
export { type Blocked, copyRange, eachRun, findInRange, findSlot, reverseRange } from './segments';
export { show } from './show';
export type { Helpers, WithHelpers } from './with-helpers';
export { UNWATCHED, Watch } from './watch';
export {
  lengthFor,
  MAX_SLOTS,
  MIN_SLOTS,
  newArray,
  newSlots,
  NOTHING,
  PARKED,
  type Slots,
} from './slots';
