import type { Signal } from './signal';

interface Abortable {
  abort(): void;
}

/**
 * A signal has one listener of ours while any call waits on it, whatever the queue, and none otherwise.
 * With a listener for each call, Node.js 20 would warn past ten, and removing one would cost O(n).
 */
const listening = new WeakMap<Signal, { calls: Set<Abortable>; listener: () => void }>();

export function listen(signal: Signal, call: Abortable): void {
  let entry = listening.get(signal);
  if (entry === undefined) {
    const calls = new Set<Abortable>();
    entry = { calls, listener: () => calls.forEach((each) => each.abort()) };
    signal.addEventListener('abort', entry.listener);
    listening.set(signal, entry);
  }
  entry.calls.add(call);
}

export function stopListening(signal: Signal, call: Abortable): void {
  const { calls, listener } = listening.get(signal)!;
  calls.delete(call);
  if (calls.size > 0) return;
  listening.delete(signal);
  signal.removeEventListener('abort', listener);
}
