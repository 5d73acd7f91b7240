import * as Plot from '@observablehq/plot';
import { byOurs, type Match } from '../matches.js';
import { burstSizeOf } from '../workloads/sweep.js';
import { drawSvg, OURS_COLOUR } from './svg.js';

const PEER_COLOURS = ['#d9730d', '#3fa34d', '#b266d9'];
const COLUMNS = 2;

/** An SVG with a panel for each of ours: its time against the burst size, and a line for each peer. */
export function sweepChart(matches: Match[]): string {
  const panels = byOurs(matches).filter(([ours, [first]]) => ours in first.times);
  const points = panels.flatMap(([, own], panel) =>
    own.flatMap(({ workload, times }) =>
      // Ours is the first contender of a match.
      Object.entries(times).map(([name, time], rank) => ({
        column: panel % COLUMNS,
        row: Math.floor(panel / COLUMNS),
        size: burstSizeOf(workload),
        colour: [OURS_COLOUR, ...PEER_COLOURS][rank],
        name,
        rank,
        time,
      })),
    ),
  );
  const panel = { fx: 'column', fy: 'row' };
  const times = points.map(({ time }) => time);
  const legend = points.filter(({ size }) => size === points[0].size);
  return drawSvg({
    ariaLabel: 'Time for a value against the size of a burst, for each backing and its peers',
    width: 860,
    height: 70 + 210 * Math.ceil(panels.length / COLUMNS),
    marginTop: 30,
    marginRight: 30,
    marginBottom: 45,
    fx: { axis: null },
    fy: { axis: null, padding: 0.12 },
    x: {
      type: 'log',
      ticks: [10, 100, 1000, 10_000],
      tickFormat: (tick: number) => tick.toLocaleString('en'),
      label: 'Values in a burst',
      labelAnchor: 'center',
      labelArrow: false,
      labelOffset: 38,
    },
    y: {
      // On a log scale a cliff is as tall in a fast panel as in a slow one. The top is kept for the legend.
      type: 'log',
      domain: [0.9 * Math.min(...times), 1.6 * Math.max(...times)],
      grid: true,
      ticks: [4, 8, 16, 32],
      tickFormat: (tick: number) => String(tick),
      label: 'ns for a value to go in and come out (lower is faster)',
      labelArrow: false,
    },
    marks: [
      Plot.frame({ strokeOpacity: 0.3 }),
      Plot.line(points, {
        ...panel,
        x: 'size',
        y: 'time',
        z: 'name',
        stroke: 'colour',
        strokeWidth: ({ rank }: { rank: number }) => (rank === 0 ? 3 : 1.5),
      }),
      ...[0, 1, 2, 3].map((place) =>
        Plot.text(
          legend.filter(({ rank }) => rank === place),
          {
            ...panel,
            text: 'name',
            fill: 'colour',
            frameAnchor: 'top-left',
            dx: 8,
            dy: 6 + 14 * place,
          },
        ),
      ),
    ],
  });
}
