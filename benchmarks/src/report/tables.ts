import { markdownTable } from 'markdown-table';
import { byOurs, meanRatio, type Match } from '../matches.js';

/** A Markdown table with its figures aligned right, or nothing if it has no rows. */
export function table(header: string[], rows: string[][]): string {
  if (rows.length === 0) return '';
  const align = header.map((_, i) =>
    rows.some((row) => /^\**[\d.]+(\**| s| \(.*)$/.test(row[i])) ? 'r' : 'l',
  );
  return markdownTable([header, ...rows], { align });
}

export const figure = (value: number): string => value.toFixed(value < 10 ? 2 : 1);

/** For each of ours: every contender's time on every workload, and the ratio. */
export function timeTables(matches: Match[]): string {
  const tables = byOurs(matches).map(([, own]) => {
    const names = [...new Set(own.flatMap(({ times }) => Object.keys(times)))];
    const rows = own.map(({ workload, times, ratio }) => [
      workload,
      ...names.map((name) => (name in times ? figure(times[name]) : '–')),
      `**${figure(ratio)}**`,
    ]);
    return table(['ns a value', ...names, 'Ratio'], rows);
  });
  return tables.join('\n\n');
}

/** A column of ratios for each of ours. */
export function ratioTable(matches: Match[]): string {
  if (matches.length === 0) return '';
  const columns = byOurs(matches);
  const rows = [...new Set(matches.map(({ workload }) => workload))].map((name) => [
    name,
    ...columns
      .map(([, own]) => own.find(({ workload }) => workload === name))
      .map((match) => (match ? figure(match.ratio) : '–')),
  ]);
  rows.push(['**Mean**', ...columns.map(([, own]) => `**${figure(meanRatio(own))}**`)]);
  return table(['Ratio', ...columns.map(([ours]) => ours)], rows);
}

/** The mean of each of ours, with its best and its worst workload. */
export function headline(matches: Match[]): string {
  const cell = ({ ratio, workload }: Match): string => `${figure(ratio)} on ${workload}`;
  const rows = byOurs(matches).map(([ours, own]) => {
    const sorted = [...own].sort((a, b) => a.ratio - b.ratio);
    return [ours, figure(meanRatio(own)), cell(sorted.at(-1)!), cell(sorted[0])];
  });
  return table(['Ratio', 'Mean', 'Best', 'Worst'], rows);
}

/** For each of ours, every workload on which a peer beat it, worst first. */
export function losses(matches: Match[]): string {
  const lost = matches.filter(({ ratio }) => Number(figure(ratio)) < 1);
  const rows = byOurs(lost).map(([ours, own]) => [
    ours,
    own
      .sort((a, b) => a.ratio - b.ratio)
      .map(({ workload, ratio }) => `${workload} (${figure(ratio)})`)
      .join(', '),
  ]);
  return table(['Ours', 'Where a peer is faster'], rows);
}

/** A column of means for each runtime, with the worst ratio beside each. */
export function runtimeTable(byRuntime: Record<string, Match[]>): string {
  const columns = Object.values(byRuntime).map(byOurs);
  const cell = (own: Match[]): string =>
    `${figure(meanRatio(own))} (${figure(Math.min(...own.map(({ ratio }) => ratio)))})`;
  const rows = columns[0].map(([ours], i) => [
    ours,
    ...columns.map((column) => cell(column[i][1])),
  ]);
  return table(['Mean (worst)', ...Object.keys(byRuntime)], rows);
}
