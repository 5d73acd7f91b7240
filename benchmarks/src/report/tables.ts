import { markdownTable } from 'markdown-table';
import { byOurs, type Match } from '../matches.js';
import type { Workload } from '../workloads/workload.js';
import {
  bulkMeans,
  isInMean,
  isInSweep,
  isReading,
  meanRatio,
  ranked,
  seriesOf,
} from './summary.js';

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
  const addMeans = (name: string, meanOf: (own: Match[]) => number | undefined): void => {
    const means = columns.map(([, own]) => meanOf(own));
    rows.push([`**${name}**`, ...means.map((mean) => (mean ? `**${figure(mean)}**` : '–'))]);
  };
  if (matches.some(isInMean)) addMeans('Adding and removing', meanRatio);
  for (const call of bulkMeans(matches).keys()) addMeans(call, (own) => bulkMeans(own).get(call));
  return table(['Ratio', ...columns.map(([ours]) => ours)], rows);
}

const withWorkload = ({ ratio, workload }: Match): string => `${figure(ratio)} on ${workload}`;

/** For each of ours: the mean for adding and removing, its parts and its worst case; reading; and the means for many values. */
export function headline(matches: Match[]): string {
  const rows = ranked(matches).map(({ ours, own, sorted }) => {
    const sweep = own.filter(isInSweep);
    return [
      ours,
      sorted.length > 0 ? `**${figure(meanRatio(own))}**` : '–',
      sweep.length > 0 ? figure(meanRatio(sweep)) : '–',
      sorted.slice(0, 1).map(withWorkload).join() || '–',
      own.filter(isReading).map(withWorkload).join(', ') || '–',
      [...bulkMeans(own)].map(([call, mean]) => `${figure(mean)} on ${call}`).join(', ') || '–',
    ];
  });
  return table(
    ['Ratio', 'Adding and removing', 'The sweep alone', 'Worst', 'Reading', 'Many at once'],
    rows,
  );
}

/** For each of ours, every workload on which a peer beat it, worst first. A series is one entry. */
export function losses(matches: Match[]): string {
  const lost = matches.filter(({ ratio }) => Number(figure(ratio)) < 1);
  const rows = byOurs(lost).map(([ours, own]) => {
    own.sort((a, b) => a.ratio - b.ratio);
    const entryOf = ({ workload }: Match): string => seriesOf(workload) ?? workload;
    const cells = [...new Set(own.map(entryOf))].map((entry) => {
      const [worst, ...others] = own.filter((match) => entryOf(match) === entry);
      return others.length > 0
        ? `${entry} at ${others.length + 1} sizes (${figure(worst.ratio)} at worst)`
        : `${worst.workload} (${figure(worst.ratio)})`;
    });
    return [ours, cells.join(', ')];
  });
  return table(['Ours', 'Where a peer is faster'], rows);
}

/** What each workload does. Those that differ only in size share a row. */
export function workloadTable(workloads: Workload[]): string {
  const rows = [...new Set(workloads.map(({ about }) => about))].map((text) => {
    const names = workloads.filter(({ about }) => about === text).map(({ name }) => name);
    return [seriesOf(names[0]) ? `${names[0]} to ${names.at(-1)}` : names.join(', '), text];
  });
  return table(['Workload', 'What it does'], rows);
}

/** A column of means for each runtime, with the worst ratio beside each. */
export function runtimeTable(byRuntime: Record<string, Match[]>): string {
  const columns = Object.values(byRuntime).map(byOurs);
  const cell = (own: Match[]): string =>
    `${figure(meanRatio(own))} (${figure(ranked(own)[0].sorted[0]?.ratio ?? NaN)})`;
  const rows = columns[0].map(([ours], i) => [
    ours,
    ...columns.map((column) => cell(column[i][1])),
  ]);
  return table(['Mean (worst)', ...Object.keys(byRuntime)], rows);
}
