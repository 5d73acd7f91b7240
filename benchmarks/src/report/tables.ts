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

/** A table for each of ours and each field of rivals: every contender's time, and the ratio. */
export function timeTables(matches: Match[]): string {
  const groups: Match[][] = [];
  for (const match of byOurs(matches).flatMap(([, own]) => own)) {
    const first = groups.at(-1)?.[0];
    const belongs =
      first?.ours === match.ours && Object.keys(match.times).every((name) => name in first.times);
    if (belongs) groups.at(-1)!.push(match);
    else groups.push([match]);
  }
  const tables = groups.map((group) => {
    const names = Object.keys(group[0].times);
    const rows = group.map(({ workload, times, ratio }) => [
      workload,
      ...names.map((name) => (name in times ? figure(times[name]) : '–')),
      `**${figure(ratio)}**`,
    ]);
    return table(['ns a value', ...names, 'Ratio'], rows);
  });
  return tables.join('\n\n');
}

/** A row for each match: our time beside the fastest peer's. */
export function pairTable(matches: Match[]): string {
  const rows = matches.map(({ ours, workload, times, ratio }) => [
    ours,
    workload,
    figure(times[ours]),
    figure(times[ours] * ratio),
    `**${ratio < 0.1 ? ratio.toFixed(3) : figure(ratio)}**`,
  ]);
  return table(['ns a value', 'Workload', 'Ours', 'Fastest peer', 'Ratio'], rows);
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
