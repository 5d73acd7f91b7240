import * as Plot from '@observablehq/plot';
import type { Match } from '../matches.js';
import { meanRatio, ranked } from './summary.js';
import { drawSvg, OURS_COLOUR } from './svg.js';
import { figure } from './tables.js';

const BEHIND = '#d9730d';

const colour = ({ ratio }: { ratio: number }): string => (ratio < 1 ? BEHIND : OURS_COLOUR);

/**
 * An SVG with a row for each of ours: a dot for each workload that adds and removes, and a bar at
 * the mean.
 */
export function chart(all: Match[]): string {
  const rows = ranked(all).map(({ ours, sorted }) => ({
    ours,
    own: sorted,
    ratio: meanRatio(sorted),
  }));
  const matches = rows.flatMap(({ own }) => own);
  const ratios = matches.map(({ ratio }) => ratio);
  const at = { x: 'ratio', y: 'ours' };
  const named = { ...at, text: 'workload', fontSize: 12 };
  return drawSvg({
    ariaLabel: 'Speed of each backing against the fastest peer, by workload',
    width: 860,
    height: 60 + 50 * rows.length,
    marginLeft: 200,
    marginRight: 90,
    marginBottom: 50,
    x: {
      type: 'log',
      domain: [Math.min(...ratios), Math.max(...ratios)],
      // Room for the names of the worst and the best workload.
      inset: 100,
      ticks: [0.25, 0.5, 1, 2, 4, 8],
      tickFormat: (tick: number) => `${tick}×`,
      label:
        'Adding and removing, against the fastest peer (right is faster). A dot is a workload; the bar is the mean.',
      labelAnchor: 'center',
      labelArrow: false,
      labelOffset: 42,
    },
    y: { type: 'band', label: null, tickSize: 0, domain: rows.map(({ ours }) => ours) },
    marks: [
      Plot.ruleX([1], { strokeDasharray: '3 3' }),
      Plot.dot(matches, { ...at, r: 5, fill: colour, fillOpacity: 0.6 }),
      Plot.tickX(rows, { ...at, stroke: colour, strokeWidth: 3, inset: 11 }),
      // In the margin, where no line can cross them.
      Plot.text(rows, {
        y: 'ours',
        text: ({ ratio }: Match) => `mean ${figure(ratio)}`,
        fontWeight: 'bold',
        frameAnchor: 'right',
        textAnchor: 'start',
        dx: 12,
      }),
      Plot.text(
        rows.map(({ own }) => own[0]),
        { ...named, textAnchor: 'end', dx: -10 },
      ),
      Plot.text(
        rows.map(({ own }) => own.at(-1)),
        { ...named, textAnchor: 'start', dx: 10 },
      ),
    ],
  });
}
