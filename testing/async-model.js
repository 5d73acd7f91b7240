// A seeded model test of AsyncQueue. It needs no test runner, so that every runtime can run it.
import { sameIn, seeded } from './seeded.js';

/** What must happen, in the plainest code. Each call is a record whose `due` is its outcome so far. */
class Model {
  values = [];
  puts = [];
  takes = [];
  observers = [];
  /** Evicted or cleared. */
  dropped = [];
  closed = false;

  constructor(add, capacity) {
    Object.assign(this, { add, capacity });
  }

  settle() {
    for (;;) {
      const [{ held, count } = {}] = this.takes;
      if (held && this.values.length > 0) {
        if (held.push(this.values.shift()) === count) this.takes.shift().due = `batch ${held}`;
      } else if (this.takes.length > 0 && this.values.length > 0) {
        this.takes.shift().due = `value ${this.values.shift()}`;
      } else if (this.puts.length > 0 && this.closed) {
        this.puts.shift().due = 'ClosedError';
      } else if (this.puts.length > 0 && this.values.length < this.capacity) {
        const put = this.puts.shift();
        this.add(this.values, put.value, this.dropped);
        put.due = 'in';
      } else if (held && this.closed) {
        this.takes.shift().due = (held.length === 0 && this.reason) || `batch ${held}`;
      } else if (this.takes.length > 0 && this.closed) {
        const take = this.takes.shift();
        take.due = this.reason ?? (take.iteration ? 'done' : 'ClosedError');
        if (take.due === 'done') take.iteration.left = true;
      } else if (this.observers.length > 0 && (this.values.length > 0 || this.closed)) {
        this.observers.shift().due = this.values.length > 0 || (this.reason ?? false);
      } else return;
    }
  }

  start(waitList, call) {
    if (call.iteration?.left) call.due = 'done';
    else if (call.signal?.aborted) call.due = 'aborted';
    else waitList.push(call);
    this.settle();
  }

  cancel(matches, outcome) {
    for (const waitList of [this.puts, this.takes, this.observers]) {
      for (const call of waitList.filter(matches)) {
        waitList.splice(waitList.indexOf(call), 1)[0].due = call.held?.length
          ? `batch ${call.held}`
          : outcome;
      }
    }
  }
}

const last = (values, value) => values.push(value);
const first = (values, value) => values.unshift(value);
const level = (value) => value % 3;
const byLevel = (a, b) => level(a) - level(b);
const sorted = (values, value) => (values.push(value), values.sort(byLevel));
const latest = (values, value, evicted) => values.push(value) > 2 && evicted.push(values.shift());

/** By name: how to make each backing from our classes, and how it orders an array. */
const BACKINGS = {
  default: [() => undefined, last],
  ArrayQueue: [(ours) => new ours.ArrayQueue(), last],
  ArrayDeque: [(ours) => new ours.ArrayDeque(), last],
  LinkedQueue: [(ours) => new ours.LinkedQueue(), last],
  ArrayStack: [(ours) => new ours.ArrayStack(), first],
  LinkedStack: [(ours) => new ours.LinkedStack(), first],
  BoundedQueue: [(ours) => new ours.BoundedQueue({ capacity: 2, overflow: 'evict' }), latest],
  BoundedDeque: [(ours) => new ours.BoundedDeque({ capacity: 2, overflow: 'evict' }), latest],
  BoundedStack: [(ours) => new ours.BoundedStack({ capacity: Infinity }), first],
  'PriorityQueue by priority': [(ours) => new ours.PriorityQueue({ priority: level }), sorted],
  'PriorityQueue by compare': [(ours) => new ours.PriorityQueue({ compare: byLevel }), sorted],
};

const DISPOSE = Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');

export const MODEL_BACKINGS = Object.keys(BACKINGS);

/** A real signal that counts its listeners. */
export function newController() {
  const controller = new AbortController();
  const { signal } = controller;
  const { addEventListener, removeEventListener } = signal;
  signal.listening = 0;
  signal.addEventListener = (...args) => (signal.listening++, addEventListener.apply(signal, args));
  signal.removeEventListener = (...args) => (
    signal.listening--,
    removeEventListener.apply(signal, args)
  );
  return controller;
}

/** Plays one random sequence of calls, and throws at a difference. Returns how many values arrived. */
export async function playModel(ours, backingName, seed) {
  const { below, pick } = seeded(seed);
  const same = sameIn(`${backingName}, seed ${seed}`);

  const [newBacking, add] = BACKINGS[backingName];
  const capacity = pick([1, 2, 3, Infinity]);
  const queue = new ours.AsyncQueue({ capacity, backing: newBacking(ours) });
  const model = new Model(add, capacity);
  const [calls, accepted, delivered] = [[], [], []];
  const controllers = [newController()];
  const someSignal = () => (below(2) ? pick(controllers.slice(-3)).signal : undefined);
  function newIteration() {
    const iteration = { signal: someSignal(), ends: 0 };
    iteration.iterator = queue.values({ signal: iteration.signal, onEnd: () => iteration.ends++ });
    return iteration;
  }
  const iterations = [newIteration()];
  let nextValue = 0;

  const receive = (value) => (delivered.push(value), `value ${value}`);
  function follow(waitList, call, promise, describe) {
    calls.push(Object.assign(call, { due: 'waits', outcome: 'waits' }));
    model.start(waitList, call);
    promise.then(
      (result) => (call.outcome = describe(result)),
      (error) =>
        (call.outcome = error.name === 'AbortError' ? 'aborted' : (error.name ?? String(error))),
    );
  }

  async function compareOutcomes() {
    // A batch that has a value and no linger ends at the first microtask.
    model.cancel((call) => call.held?.length > 0 && call.linger === 0);
    for (let tick = 0; tick < 3; tick++) await null;
    const [outcomes, due] = ['outcome', 'due'].map((key) => calls.map((call) => call[key]));
    same('the outcomes are', outcomes, due);
  }

  function put() {
    const call = { value: nextValue++, signal: someSignal() };
    const promise = queue.put(call.value, { signal: call.signal });
    follow(model.puts, call, promise, () => (accepted.push(call.value), 'in'));
  }
  function tryPut() {
    const value = nextValue++;
    const fits = !model.closed && model.values.length < capacity;
    same('tryPut gave', queue.tryPut(value), fits);
    if (fits) model.start(model.puts, { value });
    if (fits) accepted.push(value);
  }
  function take() {
    const signal = someSignal();
    follow(model.takes, { signal }, queue.take({ signal }), receive);
  }
  function takeUpTo() {
    // The longer linger outlasts the play, so only the count, an abort or the close ends it.
    const call = { held: [], count: 1 + below(4), linger: pick([0, 60_000]), signal: someSignal() };
    const describe = (batch) => (delivered.push(...batch), `batch ${batch}`);
    follow(model.takes, call, queue.takeUpTo(call.count, call), describe);
  }
  function callNext() {
    const iteration = pick(iterations.slice(-3));
    const describe = ({ value, done }) => (done ? 'done' : receive(value));
    follow(
      model.takes,
      { iteration, signal: iteration.signal },
      iteration.iterator.next(),
      describe,
    );
  }
  function poll() {
    const { value, done } = queue.drain().next();
    same('drain gave', value, model.values.shift());
    if (!done) receive(value);
    model.settle();
  }
  function tryTake() {
    same('peek gave', queue.peek(), model.values[0]);
    const value = queue.tryTake();
    same('tryTake gave', value, model.values.shift());
    if (value !== undefined) receive(value);
    model.settle();
  }
  function waitForValue() {
    const signal = someSignal();
    follow(model.observers, { signal }, queue.waitForValue({ signal }), (found) => found);
  }
  function clear() {
    if (below(2)) return;
    queue.clear();
    model.dropped.push(...model.values.splice(0));
    model.settle();
  }
  function leave() {
    const iteration = pick(iterations.slice(-3));
    iteration.left = true;
    iteration.iterator[pick(['return', 'throw', DISPOSE])]().catch(() => {});
    model.cancel((call) => call.iteration === iteration, 'done');
    iterations.push(newIteration());
  }
  function abort() {
    const controller = pick(controllers.slice(-3));
    controller.abort();
    model.cancel((call) => call.signal === controller.signal, 'aborted');
    controllers.push(newController());
  }
  function close() {
    const reason = pick([undefined, null, 'the reason']);
    queue.close(reason);
    if (!model.closed) Object.assign(model, { closed: true, reason });
    model.settle();
  }

  const [steps, closeAt] = [80, 50 + below(30)];
  const adding = [put, put, put, put, put, tryPut];
  const others = [
    take,
    takeUpTo,
    callNext,
    callNext,
    poll,
    tryTake,
    waitForValue,
    clear,
    leave,
    abort,
  ];
  for (let i = 0; i < steps; i++) {
    if (i === closeAt || i === steps - 1) close();
    else pick([...adding, ...others])();
    same('the queue holds', queue.toArray(), model.values);
    const hasEnded = (iteration) =>
      iteration.left ||
      calls.some((call) => call.iteration === iteration && !/^(waits|value)/.test(call.due));
    same(
      'onEnd was called',
      iterations.map(({ ends }) => ends),
      iterations.map((iteration) => Number(hasEnded(iteration))),
    );
    const waiting = [...model.puts, ...model.takes, ...model.observers];
    same(
      'the signals have listeners',
      controllers.map(({ signal }) => signal.listening),
      controllers.map(({ signal }) => Number(waiting.some((call) => call.signal === signal))),
    );
    if (below(4) === 0) await compareOutcomes();
  }
  await compareOutcomes();
  same('the calls that wait are', calls.filter(({ outcome }) => outcome === 'waits').length, 0);

  delivered.push(...queue.drain());
  const ascending = (values) => values.sort((a, b) => a - b);
  same('what came out is', ascending([...delivered, ...model.dropped]), ascending(accepted));
  return delivered.length;
}
