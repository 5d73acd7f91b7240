// For the lifofifo packages, not for users. Their builds copy in what they use of it. Earlier versions
// of them import it at run time, so the names in e2e/support/frozen.ts must keep working.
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
export { recycle, takeBlock } from './blocks/pool';
export { BaseDrain, Drain } from './drain';
export { boundary, checkedOffset, offsetToSet, rangeToSlice, rangeToSplice } from './indexes';
export { newArray } from './new-array';
export { NOTHING } from './nothing';
export { makeOpaque } from './opaque';
export {
  checkCapacity,
  checkOptions,
  checkValuesAfterOptions,
  complaint,
  isCapacity,
} from './options';
export { positionAt, rotation, sameValueZero, toInteger } from './positions';
export { className, INSPECT, type InspectArguments, print, printCollection } from './print';
export { removeWhere } from './remove-where';
export { FallingIterator, RisingIterator } from './blocks/segment-iterators';
export {
  type Blocked,
  copyRange,
  forEachSegment,
  findInRange,
  findSlot,
  reverseRange,
} from './blocks/segments';
export { show } from './show';
export type { Helpers, WithHelpers } from './with-helpers';
export { UNWATCHED, Watch } from './watch';
export { lengthFor, MAX_SLOTS, MIN_SLOTS, newSlots, PARKED, type Slots } from './blocks/slots';

// Only released packages use these names. The source has clearer ones.
export { forEachSegment as eachRun } from './blocks/segments';
export { toInteger as whole } from './positions';
