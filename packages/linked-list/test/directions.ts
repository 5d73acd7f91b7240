// The names of a list's members, by the direction of a walk.
export const FORWARDS = {
  walk: 'nodes',
  walkPast: 'nodesAfter',
  addLast: 'append',
  addFirst: 'prepend',
  after: 'insertAfter',
  before: 'insertBefore',
  toLast: 'moveToTail',
  toFirst: 'moveToHead',
};
export const BACKWARDS = {
  walk: 'reversedNodes',
  walkPast: 'nodesBefore',
  addLast: 'prepend',
  addFirst: 'append',
  after: 'insertBefore',
  before: 'insertAfter',
  toLast: 'moveToHead',
  toFirst: 'moveToTail',
};

export const rest = (walk) => Array.from(walk, ({ value }) => value).join('');
