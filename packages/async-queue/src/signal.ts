import { show } from '@lifofifo/common';

/** What we use of an `AbortSignal`, so that our types need neither the DOM's nor those of Node.js. */
export type Signal = {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
};

/** The options of a call that may wait. */
export type WaitOptions = {
  /** Gives up the call, which then rejects with the signal's reason, and has put or taken nothing. */
  signal?: Signal | null | undefined;
};

/** Checks a method's options, and returns their signal, if any. */
export function readSignal(method: string, options: unknown): Signal | undefined {
  if (options === undefined) return undefined;
  // A bare signal would pass for options without one, and the call could then never be cancelled.
  if (typeof options !== 'object' || options === null || isSignal(options)) {
    const got = isSignal(options) ? 'a bare signal' : show(options);
    throw new TypeError(`${method}() takes options such as { signal }, but got ${got}.`);
  }
  const { signal } = options as { signal?: unknown };
  if (signal == null) return undefined;
  if (isSignal(signal)) return signal;
  throw new TypeError(`${method}() takes an AbortSignal as signal, but got ${show(signal)}.`);
}

function isSignal(value: unknown): value is Signal {
  const { aborted, addEventListener, removeEventListener } = Object(value) as Record<
    string,
    unknown
  >;
  return (
    typeof aborted === 'boolean' &&
    typeof addEventListener === 'function' &&
    typeof removeEventListener === 'function'
  );
}

/** Early signals, such as those of Node.js 16.9, have no reason. */
export function reasonOf({ reason }: Signal): unknown {
  if (reason !== undefined) return reason;
  return Object.assign(new Error('The call was aborted.'), { name: 'AbortError' });
}

export function throwIfAborted(signal: Signal | undefined): void {
  if (signal?.aborted) throw reasonOf(signal);
}
