import { randomInts, type Scale } from './task.js';

export const ROADS = 4;

/** A large sparse graph. The roads from place p are those from `p * ROADS` on. */
export interface RoadMap {
  size: number;
  to: Int32Array;
  /** Small whole numbers, so many distances are equal. */
  lengths: Int32Array;
  /** The shortest that the current search has found. */
  distances: Int32Array;
}

/** In typed arrays, so that the time goes to the heap and not to fetching the graph. */
export function roadMap(scale: Scale): RoadMap {
  const size = scale(100_000);
  // The first road of each place leads to the next, so that a search reaches them all.
  const to = randomInts(size * ROADS, size).map((place, road) =>
    road % ROADS === 0 ? (road / ROADS + 1) % size : place,
  );
  const lengths = randomInts(size * ROADS, 9).map((length) => length + 1);
  return { size, to, lengths, distances: new Int32Array(size) };
}

/** Forgets the last search. The next one starts from place 0. */
export function restart({ distances }: RoadMap): void {
  distances.fill(2 ** 29)[0] = 0;
}
