import type { Contender } from './contenders.js';
import { filled, item, mix, type Scale } from './workloads/task.js';

export interface HeapFigures {
  bytesPerValue: number;
  bytesPerTimestamp: number;
  twoValues: number;
}

/** Typed arrays included. The least of several readings, as a single one can be 200 KB too high. */
function heap(): number {
  const read = (): number => {
    gc!();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  return Math.min(read(), read(), read(), read());
}

/** What `build` returns keeps this many bytes alive: the heap with it, less the heap without. */
function retained(build: () => unknown): number {
  const held: unknown[] = [];
  // In a call of its own, so that no register of this one refers to it.
  [build].forEach((make) => held.push(make()));
  const withIt = heap();
  held.length = 0;
  return Math.max(withIt - heap(), 0);
}

/**
 * The bytes kept after filling and draining, against the heap before. So it includes what outlives the
 * collection, such as a pool of blocks, and also any code that was compiled meanwhile. It needs a process
 * of its own, since what another measurement leaves behind would count in the heap before.
 */
export function keptAfterDrain(contender: Contender, size: number): number {
  const drained = (): unknown => {
    const collection = filled(contender, size);
    for (let i = 0; i < size; i++) contender.take(collection);
    return collection;
  };
  const held: unknown[] = [];
  const before = heap();
  [drained].forEach((make) => held.push(make()));
  const after = heap();
  held.length = 0;
  return after - before;
}

export function measureHeap(contender: Contender, scale: Scale): HeapFigures {
  const { put, take } = contender;
  const [size, collections] = [scale(5e6), scale(20_000)];
  const twoValues = (): unknown => {
    const collection = filled(contender, 2);
    for (let i = 0; i < scale(3000); i++) put(collection, take(collection));
    return collection;
  };
  const timestamps = (): unknown => {
    const collection = contender.create();
    for (let i = 0; i < size; i++) put(collection, 1.8e12 + i);
    return collection;
  };
  return {
    // First, since an array that has held objects would box them too.
    bytesPerTimestamp: retained(timestamps) / size,
    bytesPerValue: retained(() => filled(contender, size)) / size,
    // Less the slot that holds each one in the array.
    twoValues: retained(() => Array.from({ length: collections }, twoValues)) / collections - 8,
  };
}

/** Fills and drains once, and returns the seconds it took. Throws if the wrong values come out. */
export function fillHuge({ create, put, take }: Contender, size: number): number {
  const began = performance.now();
  const collection = create();
  let checksum = 0;
  for (let i = 0; i < size; i++) put(collection, item(i));
  for (let i = 0; i < size; i++) checksum = mix(checksum, take(collection));
  const seconds = (performance.now() - began) / 1000;

  // The peers fail at this size, so there is none to agree with: work out what was due.
  const isQueue = take(filled({ create, put, take }, 2)) === item(0);
  let expected = 0;
  for (let i = 0; i < size; i++) expected = mix(expected, item(isQueue ? i : size - 1 - i));
  if (checksum !== expected) throw new Error(`The checksum is ${checksum}, not ${expected}.`);
  return seconds;
}
