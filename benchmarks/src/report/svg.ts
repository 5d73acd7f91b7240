import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';

// Mid tones on a clear background, to be legible on a light page and on a dark one.
const INK = '#768390';
export const OURS_COLOUR = '#2f81f7';

/** The text of an SVG file. */
export function drawSvg(options: Plot.PlotOptions): string {
  const svg = Plot.plot({ document: parseHTML('<html></html>').document, ...options });
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  svg.setAttribute('color', INK);
  svg.setAttribute('font-size', '13');
  return `${svg.outerHTML}\n`;
}
