// This package is never published: each package's build copies in what it uses. It imports no other
// package, and knows nothing of the interfaces.
export { checkFunction, checkIterable, initialValues, isIterable, isPlainArray } from './arguments';
export { BaseIterator } from './base-iterator';
export { copyRange, moveOut, sliceRange } from './blocks/copying';
export { recycle, takeBlock } from './blocks/pool';
export { FallingIterator, RisingIterator } from './blocks/segment-iterators';
export {
  type Blocked,
  findInRange,
  findSlot,
  forEachSegment,
  reverseRange,
} from './blocks/segments';
export { lengthFor, MAX_SLOTS, MIN_SLOTS, newSlots, PARKED, type Slots } from './blocks/slots';
export { checkedOffset, offsetToSet, rangeToSlice, rangeToSplice } from './indexes';
export { printOrLabel, printTagged } from './label';
export { MAX_FAST_LENGTH, newArray } from './new-array';
export { newOfSameClass } from './new-of-same-class';
export { NOTHING } from './nothing';
export { makeOpaque } from './opaque';
export {
  checkCapacity,
  checkOptions,
  checkValuesAfterOptions,
  complaint,
  isCapacity,
} from './options';
export { defineValues, READ_VALUES, VALUES } from './own-values';
export { positionAt, rotation, sameValueZero, toInteger } from './positions';
export { accepts } from './predicates';
export { className, INSPECT, type InspectArguments } from './print';
export { removeWhere } from './remove-where';
export { show } from './show';
export { Unindexed } from './unindexed';
export { UNWATCHED, Watch } from './watch';
export type { Helpers, WithHelpers } from './with-helpers';
