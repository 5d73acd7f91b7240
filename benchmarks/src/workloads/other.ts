import { loadContender } from '../contenders.js';
import { type ContenderTask, filled, item, type Item, mix, randomInts } from './task.js';
import { defineWorkloads } from './workload.js';

interface Vertex extends Item {
  edges: Vertex[];
  lastSearch: number;
}

/** Work of other shapes, to show whether the gains on the core workloads carry over. */
const TASKS: Record<string, ContenderTask> = {
  'graph-search'({ create, put, take }, scale) {
    const size = scale(50_000);
    const graph = Array.from({ length: size }, (_, id): Vertex => ({
      id,
      edges: [],
      lastSearch: 0,
    }));
    // The first edge of each vertex leads to the next, so that a search reaches them all.
    randomInts(size * 4, size).forEach((to, i) => {
      graph[i % size].edges.push(graph[i < size ? (i + 1) % size : to]);
    });
    let searches = 0;
    const run = (): number => {
      const search = (graph[0].lastSearch = ++searches);
      const pending = create();
      put(pending, graph[0]);
      let sum = 0;
      for (let waiting = 1; waiting > 0; waiting--) {
        const vertex = take(pending) as Vertex;
        sum = mix(sum, vertex);
        for (const next of vertex.edges) {
          if (next.lastSearch === search) continue;
          next.lastSearch = search;
          put(pending, next);
          waiting++;
        }
      }
      return sum;
    };
    return { run, values: size };
  },

  'mixed-values'({ create, put, take }, scale) {
    const mixed = [1, 2, 0.5, 'text', item(0), null, true, [1]];
    const times = scale(100);
    const run = (): number => {
      let sum = 0;
      for (let time = 0; time < times; time++) {
        const c = create();
        for (let i = 0; i < 500; i++) put(c, mixed[i & 7]);
        for (let i = 0; i < 500; i++) sum = mix(sum, item(typeof take(c) === 'number' ? 1 : 2));
      }
      return sum;
    };
    return { run, values: times * 500 };
  },

  'many-small'(contender, scale) {
    const { put, take } = contender;
    const collections = Array.from({ length: scale(10_000) }, () => filled(contender, 3));
    const run = (): number => {
      let sum = 0;
      for (let lap = 0; lap < 10; lap++) {
        for (let i = 0; i < collections.length; i++) {
          sum = mix(sum, take(collections[i]));
          put(collections[i], item(i + lap));
        }
      }
      return sum;
    };
    return { run, values: collections.length * 10 };
  },
};

export const OTHER = defineWorkloads(loadContender, TASKS, {
  'graph-search':
    'Searches a random graph of 50,000 vertices: breadth first on a queue, depth first on a stack.',
  'mixed-values': 'Puts in and takes out 500 integers, fractions, strings, objects and others.',
  'many-small': 'Uses 10,000 collections of three values in turn.',
});
