import { markdownTable } from 'markdown-table';
import { byOurs, meanRatio, type Match } from '../matches.js';

/** A Markdown table with its figures aligned right, or nothing if it has no rows. */
export function table(header: string[], rows: string[][]): string {
  if (rows.length === 0) return '';
  const align = header.map((_, i) => (rows.some((row) => /^\**\d/.test(row[i])) ? 'r' : 'l'));
  return markdownTable([header, ...rows], { align });
}

export const figure = (value: number): string => value.toFixed(value < 10 ? 2 : 1);

/** For each of ours: every contender's time on every workload, and the ratio. */
export function timeTables(matches: Match[]): string {
  const tables = byOurs(matches).map(([, own]) => {
    const names = [...new Set(own.flatMap(({ times }) => Object.keys(times)))];
    const rows = names.map((name) => [
      name,
      ...own.map(({ times }) => (name in times ? figure(times[name]) : '–')),
    ]);
    rows.push(['**Ratio**', ...own.map(({ ratio }) => `**${figure(ratio)}**`)]);
    return table(['ns a value', ...own.map(({ workload }) => workload)], rows);
  });
  return tables.join('\n\n');
}

/** A row of ratios for each of ours. */
export function ratioTable(matches: Match[]): string {
  const workloads = [...new Set(matches.map(({ workload }) => workload))];
  const rows = byOurs(matches).map(([ours, own]) => [
    ours,
    ...workloads
      .map((name) => own.find(({ workload }) => workload === name))
      .map((match) => (match ? figure(match.ratio) : '–')),
    figure(meanRatio(own)),
  ]);
  return table(['Ratio', ...workloads, 'Geometric mean'], rows);
}

/** The mean of each of ours, and every workload on which a peer beat it. */
export function headline(matches: Match[]): string {
  const rows = byOurs(matches).map(([ours, own]) => {
    const losses = own
      .filter(({ ratio }) => Number(figure(ratio)) < 1)
      .map(
        ({ fastestPeer, workload, ratio }) => `${fastestPeer} on ${workload} (${figure(ratio)})`,
      );
    return [ours, figure(meanRatio(own)), losses.join(', ') || 'none'];
  });
  return table(['Backing', 'Geometric mean', 'Where a peer is faster'], rows);
}
