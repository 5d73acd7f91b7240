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
