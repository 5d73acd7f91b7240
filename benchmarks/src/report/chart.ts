import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { Match } from '../matches.js';
import { figure } from './tables.js';

// Mid tones on a clear background, to be legible on a light page and on a dark one.
const INK = '#768390';
const AHEAD = '#2f81f7';
const BEHIND = '#d9730d';

/** An SVG of each ratio, as a bar that starts from parity. */
export function chart(matches: Match[]): string {
  const ratios = matches.map(({ ratio }) => ratio);
  const row = { y: 'workload', fy: 'ours' };
  const svg = Plot.plot({
    document: parseHTML('<html></html>').document,
    ariaLabel: 'Speed of each backing against the fastest peer, by workload',
    width: 800,
    height: 620,
    marginLeft: 210,
    marginRight: 150,
    marginBottom: 50,
    x: {
      type: 'log',
      domain: [Math.min(0.7, ...ratios), Math.max(2, ...ratios) * 1.1],
      ticks: [0.5, 1, 2, 5, 10, 20],
      tickFormat: (tick: number) => `${tick}×`,
      label: 'Speed against the fastest peer on that workload (right is faster)',
      labelAnchor: 'center',
      labelArrow: false,
      labelOffset: 42,
    },
    y: { label: null, tickSize: 0, domain: new Set(matches.map(({ workload }) => workload)) },
    fy: { label: null, padding: 0.15 },
    marks: [
      Plot.axisFy({ anchor: 'left', dx: -95, fontWeight: 'bold' }),
      Plot.barX(matches, {
        ...row,
        x1: 1,
        x2: 'ratio',
        fill: ({ ratio }: Match) => (ratio < 1 ? BEHIND : AHEAD),
      }),
      Plot.ruleX([1]),
      Plot.text(matches, {
        ...row,
        text: ({ ratio, fastestPeer }: Match) => `${figure(ratio)}× ${fastestPeer}`,
        x: ({ ratio }: Match) => Math.max(ratio, 1),
        textAnchor: 'start',
        dx: 6,
      }),
    ],
  });
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  svg.setAttribute('color', INK);
  svg.setAttribute('font-size', '13');
  return `${svg.outerHTML}\n`;
}
