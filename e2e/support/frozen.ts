/**
 * The `/internal` names that the first five releases published. Their packages import these, and their
 * ranges admit every later minor version, so none may go or change. Any other name there is free to.
 */
// prettier-ignore
export const FROZEN_EXPORTS = {
  'contract/internal': [
    'BaseCollection', 'BaseDrain', 'BaseIterator', 'BaseQueue', 'BaseStack', 'Drain', 'FallingIterator',
    'INSPECT', 'MAX_SLOTS', 'MIN_SLOTS', 'NOTHING', 'PARKED', 'RisingIterator', 'UNWATCHED', 'Watch',
    'boundary', 'checkCapacity', 'checkFunction', 'checkInteger', 'checkIterable', 'checkOptions',
    'checkValuesAfterOptions', 'checkedOffset', 'className', 'complaint', 'copyRange', 'eachRun',
    'findInRange', 'findSlot', 'initialValues', 'isCapacity', 'isIterable', 'isPlainArray', 'lengthFor',
    'makeOpaque', 'newArray', 'newOfSameClass', 'newSlots', 'offsetToSet', 'positionAt', 'print',
    'printCollection', 'removeWhere', 'reverseRange', 'rotation', 'sameValueZero', 'show', 'whole',
  ],
  'contract/internal/portable': ['BaseIterator', 'INSPECT', 'className', 'printCollection', 'show'],
  'array-deque/internal': ['BaseDeque', 'NEW_STORE', 'STORE', 'Store', 'StoreIterator', 'reverse', 'rotate'],
};

/** The same for types. */
export const FROZEN_TYPES = {
  'contract/internal': ['Blocked', 'Helpers', 'InspectArguments', 'Slots', 'WithHelpers'],
  'contract/internal/portable': ['InspectArguments'],
};

/** Released versions of `bounded` extend the deque's `Store`. */
// prettier-ignore
export const FROZEN_STORE = {
  /** The members that they call or override, which it must keep. */
  used: [
    'at', 'clear', 'closeGap', 'copy', 'indexOf', 'peek', 'popBack', 'popFront', 'pushAll', 'pushBack',
    'pushEach', 'pushFront', 'reverse', 'rotate', 'size', 'slice', 'slide', 'splice', 'values',
  ],
  /** The members that they add, whose names it must not take. */
  added: [
    'capacity', 'checkRoom', 'evicts', 'fillNewestFirst', 'includes', 'isFull', 'limit', 'onEvict',
    'options', 'overflow', 'push', 'refuse', 'report', 'setCapacity', 'slides',
  ],
};
