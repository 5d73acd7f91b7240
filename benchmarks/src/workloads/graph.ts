import { randomInts, type Scale } from './task.js';

export interface Place {
  id: number;
  roads: { to: Place; length: number }[];
  /** The shortest distance that the current search has found. */
  distance: number;
}

/** A large sparse graph. Its roads have small whole lengths, so many distances are equal. */
export function roadMap(scale: Scale): Place[] {
  const size = scale(50_000);
  const places = Array.from({ length: size }, (_, id): Place => ({ id, roads: [], distance: 0 }));
  const lengths = randomInts(size * 4, 9);
  // The first road of each place leads to the next, so that a search reaches them all.
  randomInts(size * 4, size).forEach((to, i) => {
    const road = { to: places[i < size ? (i + 1) % size : to], length: 1 + lengths[i] };
    places[i % size].roads.push(road);
  });
  return places;
}

const UNREACHED = 2 ** 29;

/** Forgets the last search, and returns where the next one starts. */
export function restart(places: Place[]): Place {
  for (const place of places) place.distance = UNREACHED;
  places[0].distance = 0;
  return places[0];
}
