// Published programs, as they are and with only their heap replaced by `PriorityQueue`.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { projectWith } from '../support/on-demand';
import { fixture } from '../support/places';
import { run } from '../support/shell';

const project = projectWith('real-programs', [
  'martinez-polygon-clipping@0.8.1',
  'ngraph.graph@20.1.2',
  'ngraph.path@1.6.1',
]);
cpSync(fixture('real-programs'), project, { recursive: true });

/** The program's results, once they have been found the same on both heaps. */
function resultsOnBothHeaps(program: string, theirHeap: string, ourHeap: string) {
  const output = () => JSON.parse(run(project, ['node', program]));
  const unmodified = output();
  cpSync(join(project, ourHeap), join(project, 'node_modules', theirHeap));
  const replaced = output();
  expect(unmodified.usesOfOurs).toBe(0);
  expect(replaced.usesOfOurs).toBeGreaterThan(10_000);
  expect(replaced.results).toEqual(unmodified.results);
  return replaced.results;
}

it('clips polygons as martinez-polygon-clipping does, by its comparator', () => {
  const [[[overlap]]] = resultsOnBothHeaps('clip.js', 'tinyqueue/index.js', 'sweep-heap.js');
  expect(overlap.join(' ')).toBe('1,1 2,1 2,2 1,2 1,1');
});

it('finds the paths that ngraph.path does, by updating entries', () => {
  const paths = resultsOnBothHeaps('route.js', 'ngraph.path/a-star/NodeHeap.js', 'search-heap.js');
  expect(paths.filter((path) => path.length > 1)).toHaveLength(80);
});
