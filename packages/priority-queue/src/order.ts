// Keeps a heap in order. These are the hot loops, so they take its arrays as arguments: reading
// private fields would use up V8's budget for inlining.

/** 1 if entry `a` leaves before `b`, else 0: a number, so that a child is picked without a branch. */
export const earlier = (
  priorities: Float64Array,
  slots: Int32Array,
  turns: Float64Array,
  a: number,
  b: number,
): number => {
  const p = priorities[a];
  const q = priorities[b];
  return p === q ? +(turns[slots[a]] < turns[slots[b]]) : +(p < q);
};

export function sink(
  priorities: Float64Array,
  slots: Int32Array,
  turns: Float64Array,
  count: number,
  index: number,
): void {
  const priority = priorities[index];
  const slot = slots[index];
  for (let child = (index << 1) + 1; child < count; child = (index << 1) + 1) {
    if (child + 1 < count) child += earlier(priorities, slots, turns, child + 1, child);
    const below = priorities[child];
    if (priority < below || (priority === below && turns[slot] < turns[slots[child]])) break;
    priorities[index] = below;
    slots[index] = slots[child];
    index = child;
  }
  priorities[index] = priority;
  slots[index] = slot;
}

export function rise(
  priorities: Float64Array,
  slots: Int32Array,
  turns: Float64Array,
  index: number,
): void {
  while (index > 0) {
    const parent = (index - 1) >> 1;
    if (earlier(priorities, slots, turns, parent, index)) break;
    swap(priorities, slots, index, parent);
    index = parent;
  }
}

export function swap(priorities: Float64Array, slots: Int32Array, a: number, b: number): void {
  const priority = priorities[a];
  const slot = slots[a];
  priorities[a] = priorities[b];
  slots[a] = slots[b];
  priorities[b] = priority;
  slots[b] = slot;
}
