// A seeded test of AsyncQueue that also calls it from inside `onEnd`, abort listeners and the backing.
// No model says what each such call gives, so it checks what must hold whatever they give.
import { newController } from './async-model.js';
import { sameIn, seeded } from './seeded.js';

/** By name: how to make a backing that calls `meddle` in its callback, if it has one. */
const BACKINGS = {
  ArrayQueue: (ours) => new ours.ArrayQueue(),
  onEvict: (ours, meddle, evicted) =>
    new ours.BoundedQueue({
      capacity: 2,
      overflow: 'evict',
      onEvict: (value) => (evicted.push(value), meddle()),
    }),
  priority: (ours, meddle) => new ours.PriorityQueue({ priority: (n) => (meddle(), n % 3) }),
  compare: (ours, meddle) => new ours.PriorityQueue({ compare: (a, b) => (meddle(), b - a) }),
};

export const MEDDLING_BACKINGS = Object.keys(BACKINGS);

/** A user's own backing, which meddles before and after each step, and notes what it drops. */
function wrap(inner, meddle, dropped) {
  const around = (step) => (value) => {
    meddle();
    const result = step(value);
    meddle();
    return result;
  };
  const held = new Set();
  return {
    get size() {
      return inner.size;
    },
    peek: () => inner.peek(),
    enqueue: around((value) => (held.add(value), inner.enqueue(value))),
    dequeue: around(() => inner.dequeue()),
    clear: around(() => {
      const values = [...held].filter((value) => inner.includes(value));
      inner.clear();
      dropped.push(...values);
    }),
  };
}

/** Plays one random sequence of calls, and throws at a fault. Returns how many were made from inside. */
export async function playMeddling(ours, backingName, seed) {
  const { below, pick } = seeded(seed);
  const same = sameIn(`Meddling in ${backingName}, seed ${seed}`);
  const [accepted, out, loops, controllers] = [[], [], [], []];
  const waiting = { put: 0, take: 0 };
  let [nextValue, depth, meddled] = [0, 0, 0];

  function meddle() {
    if (depth === 3 || below(3) > 0) return;
    depth++;
    meddled++;
    try {
      pick(actions)();
    } catch (error) {
      // A PriorityQueue refuses a change from inside its comparator.
      if (!/must not change|cleared the queue/.test(error.message)) out.push(error.message);
    }
    depth--;
  }

  const backing = wrap(BACKINGS[backingName](ours, meddle, out), meddle, out);
  const capacity = pick([1, 2, 4, Infinity]);
  const queue = new ours.AsyncQueue({ capacity, backing });

  function addController() {
    const controller = newController();
    // Before the queue's own, so that it meets waiters that have not heard of the abort.
    EventTarget.prototype.addEventListener.call(controller.signal, 'abort', meddle);
    controllers.push(controller);
  }
  const options = () => (below(2) ? { signal: pick(controllers.slice(-2)).signal } : {});
  function addLoop() {
    const loop = { ends: 0 };
    loop.iterator = queue.values({ ...options(), onEnd: () => (loop.ends++, meddle()) });
    loops.push(loop);
  }
  function follow(kind, promise, onResult = () => {}) {
    waiting[kind]++;
    promise.then(onResult, () => {}).then(() => waiting[kind]--);
  }
  const someLoop = () => pick(loops.slice(-3)).iterator;
  const newValue = () => nextValue++;

  const put = (value = newValue()) =>
    follow('put', queue.put(value, options()), () => accepted.push(value));
  const step = () =>
    follow('take', someLoop().next(), ({ value, done }) => done || out.push(value));
  const actions = [
    ...[put, put, put, put, step, step],
    (value = newValue()) => queue.tryPut(value) && accepted.push(value),
    () => follow('take', queue.take(options()), (value) => out.push(value)),
    () => follow('take', queue.waitForValue(options())),
    (value = queue.tryTake()) => value === undefined || out.push(value),
    () => below(2) || queue.clear(),
    () => queue.peek(),
    () => (follow('take', someLoop()[pick(['return', 'throw'])]()), addLoop()),
    () => (addController(), controllers[controllers.length - 2].abort()),
    () => below(12) || queue.close(pick([null, 'the reason'])),
  ];

  async function checkWaiters() {
    for (let tick = 0; tick < 4; tick++) await null;
    if (waiting.take > 0) same('a consumer waits at', [queue.size, queue.closed], [0, false]);
    if (waiting.put > 0) same('a put waits at', [queue.size, queue.closed], [capacity, false]);
    same('it is within its capacity', queue.size <= capacity, true);
  }

  addController();
  addLoop();
  for (let turn = 0; turn < 60; turn++) {
    try {
      pick(actions)();
    } catch (error) {
      if (!/cleared the queue/.test(error.message)) throw error;
    }
    await checkWaiters();
  }

  depth = 3;
  queue.close();
  await checkWaiters();
  out.push(...queue.drain());
  for (const { iterator } of loops) await iterator.return();
  const ascending = (values) => values.sort((a, b) => a - b);
  same('what was delivered or dropped is', ascending(out), ascending(accepted));
  same('onEnd was called', [...new Set(loops.map(({ ends }) => ends))], [1]);
  same('signals with a listener', controllers.filter(({ signal }) => signal.listening).length, 0);
  return meddled;
}
