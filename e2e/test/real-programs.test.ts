// Published programs, as they are and with only their heap or list replaced by ours.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { projectWith } from '../support/on-demand';
import { fixture } from '../support/places';
import { run } from '../support/shell';

const project = projectWith('real-programs', [
  'lru-cache@6.0.0',
  'martinez-polygon-clipping@0.8.1',
  'ngraph.graph@20.1.2',
  'ngraph.path@1.6.1',
]);
cpSync(fixture('real-programs'), project, { recursive: true });

/** The program's results, once they have been found the same on their code and on ours. */
function resultsOnBoth(program: string, theirs: string, ours: string) {
  const output = () => JSON.parse(run(project, ['node', program]));
  const unmodified = output();
  cpSync(join(project, ours), join(project, 'node_modules', theirs));
  const replaced = output();
  expect(unmodified.usesOfOurs).toBe(0);
  expect(replaced.usesOfOurs).toBeGreaterThan(10_000);
  expect(replaced.results).toEqual(unmodified.results);
  return replaced.results;
}

it('clips polygons as martinez-polygon-clipping does, by its comparator', () => {
  const [[[overlap]]] = resultsOnBoth('clip.js', 'tinyqueue/index.js', 'sweep-heap.js');
  expect(overlap.join(' ')).toBe('1,1 2,1 2,2 1,2 1,1');
});

it('finds the paths that ngraph.path does, by updating entries', () => {
  const paths = resultsOnBoth('route.js', 'ngraph.path/a-star/NodeHeap.js', 'search-heap.js');
  expect(paths.filter((path) => path.length > 1)).toHaveLength(80);
});

it('caches and evicts as lru-cache does on yallist', () => {
  const results = resultsOnBoth('cache.js', 'yallist/yallist.js', 'cache-list.cjs');
  expect(results.filter((line) => /^disposed/.test(line)).length).toBeGreaterThan(5000);
});
