import type { Contender } from './contenders.js';
import { filled, item, mix, type Scale } from './workloads/task.js';

export interface HeapFigures {
  bytesPerValue: number;
  keptAfterDrain: number;
  busyPair: number;
}

function heap(): number {
  gc!();
  gc!();
  return process.memoryUsage().heapUsed;
}

export function measureHeap(contender: Contender, scale: Scale): HeapFigures {
  const { put, take } = contender;
  const size = scale(5e6);
  const drain = (collection: unknown): void => {
    for (let i = 0; i < size; i++) take(collection);
  };
  // A first pass compiles the code, which lives on the same heap.
  const rehearse = (): void => drain(filled(contender, size));
  rehearse();

  const empty = heap();
  const large = filled(contender, size);
  const bytesPerValue = (heap() - empty) / size;
  drain(large);
  const drained = heap();

  const pairs = Array.from({ length: scale(20_000) }, () => filled(contender, 2));
  for (const pair of pairs) for (let i = 0; i < 100; i++) put(pair, take(pair));
  // Less the slot that holds each one in `pairs`.
  const busyPair = (heap() - drained) / pairs.length - 8;

  // Keeps both alive up to here.
  put(large, pairs);
  return { bytesPerValue, keptAfterDrain: Math.max(drained - empty, 0), busyPair };
}

/** Fills and drains once. Returns the seconds it took, and a checksum. */
export function fillHuge(
  { create, put, take }: Contender,
  size: number,
): { seconds: number; checksum: number } {
  const began = performance.now();
  const collection = create();
  let checksum = 0;
  for (let i = 0; i < size; i++) put(collection, item(i));
  for (let i = 0; i < size; i++) checksum = mix(checksum, take(collection));
  return { seconds: (performance.now() - began) / 1000, checksum };
}
