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
export { Drain } from './drain';
export { checkOptions, checkValuesAfterOptions, complaint } from './options';
export { positionAt, rotation, sameValueZero } from './positions';
export { className, INSPECT, type InspectArguments, print, printCollection } from './print';
export { removeWhere } from './remove-where';
export { show } from './show';
export type { Helpers, WithHelpers } from './with-helpers';
export { UNWATCHED, Watch } from './watch';
export { MAX_SLOTS, MIN_SLOTS, newSlots, PARKED, type Slots } from './slots';
