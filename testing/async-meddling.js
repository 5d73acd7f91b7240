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
      onEvict: (value) => (evicted.push(value), meddle('onEvict')),
    }),
  priority: (ours, meddle) =>
    new ours.PriorityQueue({ priority: (n) => (meddle('priority'), n % 3) }),
  compare: (ours, meddle) =>
    new ours.PriorityQueue({ compare: (a, b) => (meddle('compare'), b - a) }),
};

export const MEDDLING_BACKINGS = Object.keys(BACKINGS);

/** A user's own backing, which meddles before and after each step, and notes what it drops. */
function wrap(inner, meddle, dropped) {
  const around = (kind, step) => (value) => {
    meddle(kind);
    const result = step(value);
    meddle(kind);
    return result;
  };
  const held = new Set();
  return {
    get size() {
      return inner.size;
    },
    peek: () => inner.peek(),
    toArray: () => [],
    enqueue: around('enqueue', (value) => (held.add(value), inner.enqueue(value))),
    dequeue: around('dequeue', () => inner.dequeue()),
    clear: around('clear', () => {
      const values = [...held].filter((value) => inner.includes(value));
      inner.clear();
      dropped.push(...values);
    }),
  };
}

/** Every member of a class that a user can reach, so that a new one cannot be forgotten. */
export function publicMembers(Class) {
  const inherited = Class.prototype ? publicMembers(Object.getPrototypeOf(Class)) : [];
  return [...new Set([...Reflect.ownKeys(Class.prototype ?? {}), ...inherited])].filter(
    (key) => key !== 'constructor',
  );
}

/**
 * Plays one random sequence of calls, and throws at a fault. Returns how many were made from inside.
 * `seen` collects each member that was used, with the kind of callback that it was used in.
 */
export async function playMeddling(ours, backingName, seed, seen = new Set()) {
  const { below, pick } = seeded(seed);
  const same = sameIn(`Meddling in ${backingName}, seed ${seed}`);
  const [accepted, out, iterations, controllers] = [[], [], [], []];
  const waiting = { put: 0, take: 0 };
  /** The kinds of the callbacks that are running, outermost first. */
  const inside = [];
  let [nextValue, meddled, isOver] = [0, 0, false];

  function meddle(kind) {
    if (isOver || inside.length === 3 || below(3) > 0) return;
    inside.push(kind);
    meddled++;
    try {
      pick(actions)();
    } catch (error) {
      // A PriorityQueue refuses a change from inside its comparator.
      if (!/must not change|cleared the queue/.test(error.message)) out.push(error.message);
    }
    inside.pop();
  }

  const backing = wrap(BACKINGS[backingName](ours, meddle, out), meddle, out);
  const capacity = pick([1, 2, 4, Infinity]);
  const queue = new ours.AsyncQueue({ capacity, backing });

  function addController() {
    const controller = newController();
    // Before the queue's own, so that it meets waiters that have not heard of the abort.
    EventTarget.prototype.addEventListener.call(controller.signal, 'abort', () =>
      meddle('an abort listener'),
    );
    controllers.push(controller);
  }
  const options = () => (below(2) ? { signal: pick(controllers.slice(-2)).signal } : {});
  /** Inside `onEnd`, a queue that has a value must give it. A fault is reported as a stray value. */
  function checkAgreement() {
    if (isOver || queue.size === 0 || below(2)) return;
    // Without meddling, since the backing's callbacks could take the value away.
    isOver = true;
    const [next, taken] = [queue.peek(), queue.tryTake()];
    isOver = false;
    out.push(
      next !== undefined && next === taken ? taken : `onEnd peeked ${next} but took ${taken}`,
    );
  }
  function addIteration() {
    const iteration = { ends: 0 };
    iteration.iterator = queue.values({
      ...options(),
      onEnd: () => (iteration.ends++, checkAgreement(), meddle('onEnd')),
    });
    iterations.push(iteration);
  }
  function follow(kind, promise, onResult = () => {}) {
    waiting[kind]++;
    promise.then(onResult, () => {}).then(() => waiting[kind]--);
  }
  const someIterator = () => pick(iterations.slice(-3)).iterator;
  const newValue = () => nextValue++;

  const put = (value = newValue()) =>
    follow('put', queue.put(value, options()), () => accepted.push(value));
  const callNext = () =>
    follow('take', someIterator().next(), ({ value, done }) => done || out.push(value));
  const takeNow = (value) => value === undefined || out.push(value);
  /** By member: what to do with it. One that is not here is called with no arguments, or read. */
  const uses = {
    put: [put, put, put, put],
    tryPut: [(value = newValue()) => queue.tryPut(value) && accepted.push(value)],
    take: [() => follow('take', queue.take(options()), (value) => out.push(value))],
    takeUpTo: [
      () => {
        const batch = queue.takeUpTo(1 + below(4), { ...options(), linger: pick([0, 60_000]) });
        const taken = batch.catch((error) => error.removed ?? []);
        follow('take', taken, (values) => out.push(...values));
      },
    ],
    waitForValue: [() => follow('take', queue.waitForValue(options()))],
    tryTake: [() => takeNow(queue.tryTake())],
    drain: [
      ({ value, done } = queue.drain().next()) => done || takeNow(value ?? 'a made-up undefined'),
    ],
    clear: [() => below(2) || queue.clear()],
    close: [() => below(12) || queue.close(pick([null, 'the reason']))],
    values: [
      callNext,
      callNext,
      () => (follow('take', someIterator()[pick(['return', 'throw'])]()), addIteration()),
    ],
  };
  const actions = publicMembers(ours.AsyncQueue).flatMap((key) =>
    (uses[key] ?? [() => void queue[key]?.call?.(queue)]).map((use) => () => {
      seen.add(`${String(key)} in ${inside.at(-1)}`);
      use();
    }),
  );
  // Weighted, or the many members that only read would leave few steps for the rest.
  actions.push(put, put, put, callNext, () => (addController(), controllers.at(-2).abort()));

  async function checkWaiters() {
    for (let tick = 0; tick < 6; tick++) await null;
    if (waiting.take > 0) same('a consumer waits at', [queue.size, queue.closed], [0, false]);
    if (waiting.put > 0) same('a put waits at', [queue.size, queue.closed], [capacity, false]);
    same('it is within its capacity', queue.size <= capacity, true);
  }

  addController();
  addIteration();
  for (let round = 0; round < 60; round++) {
    try {
      pick(actions)();
    } catch (error) {
      if (!/cleared the queue/.test(error.message)) throw error;
    }
    await checkWaiters();
  }

  isOver = true;
  queue.close();
  await checkWaiters();
  out.push(...queue.drain());
  for (const { iterator } of iterations) await iterator.return();
  const ascending = (values) => values.sort((a, b) => a - b);
  same('what was delivered or dropped is', ascending(out), ascending(accepted));
  same('onEnd was called', [...new Set(iterations.map(({ ends }) => ends))], [1]);
  same('signals with a listener', controllers.filter(({ signal }) => signal.listening).length, 0);
  return meddled;
}
