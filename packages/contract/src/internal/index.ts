// For the lifofifo packages, not for users. Backings of different versions share this module, so
// an incompatible change here is a major version of the package.
export { checkFunction, checkIterable, initialValues, isIterable, show } from './arguments';
export { BaseCollection, newOfSameClass } from './base-collection';
export { BaseIterator } from './base-iterator';
export { BaseQueue } from './base-queue';
export { BaseStack } from './base-stack';
export { Drain } from './drain';
export { positionAt, rotation, sameValueZero } from './positions';
export { INSPECT, type InspectArguments, print, printCollection } from './print';
export type { Helpers, WithHelpers } from './with-helpers';
export { UNWATCHED, Watch } from './watch';
export { MAX_SLOTS, newSlots, PARKED, type Slots } from './slots';
