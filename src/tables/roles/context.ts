// What a series takes from round its table: the titles, the sheet's name, and labels that all the rows share.
import { memoEach } from '../../runtime/memo.js';
import { type Meaning, meaningOf } from '../labels/meaning.js';
import { sexIn } from '../labels/sexes.js';
import { says } from '../labels/words.js';
import { periodIn, yearIn } from '../labels/years.js';
import type { Panel } from '../layout/panels.js';
import { type Label, type Series, isCount } from '../series.js';

/** The lines that may speak of a panel, the nearest first. */
export const linesAround = ({ titles, sheet }: Panel): string[] =>
  [...titles.filter((line) => !says(line.split(/[:\s]/, 2).join(' '), 'note')).reverse(), sheet.name ?? ''].filter(
    Boolean,
  );

/** @param first The first panel of its sheet, whose titles may be those of all. */
export function contextOf({ panel, labels }: Series, first: Panel): string[] {
  const shared = labels
    .filter(({ from, role, name }) => from === 'column' && !role && !says(name, 'note'))
    .map(({ text }) => text);
  return [
    ...linesAround(panel),
    ...(first === panel ? [] : linesAround(first)),
    ...shared.filter((text) => /\p{L}{3}|[^ -~]/u.test(text)),
  ];
}

/** Each series of some panels, with its table's titles as labels, and with the sex and the year that they give. */
export function inContext(panels: Series[][]): Series[] {
  const titlesOf = (series: Series[]): string[] => series[0]?.panel.titles ?? [];
  const isShared = memoEach((line: string): boolean => panels.every((other) => titlesOf(other).includes(line)));
  return panels.flatMap((series, n) => {
    if (!series.length) return [];
    const { panel } = series[0];
    const own = panel.titles.filter((line) => !isShared(line));
    const labels: Label[] = [
      ...(panel.sheet.name ? [{ name: 'Sheet', from: 'sheet', text: panel.sheet.name } as const] : []),
      { name: 'Title', from: 'title', text: (own.length ? own : panel.titles).join(' ') },
      { name: 'Table', from: 'table', text: String(n + 1) },
    ];
    // "Per 1,000 women" does not say whose deaths a table has. A line that names both sexes names neither.
    const named = linesAround(panel).map((line) => sexIn(line.replace(/1[ ,.]?000 \S+/, '')));
    const sex = series.some((one) => one.sex) ? undefined : named.find(Boolean);
    if (sex) labels.push({ name: 'Sex', role: 'sex', from: 'title', text: sex });
    return series.map((one) => ({ ...one, sex: one.sex ?? sex, labels: [...one.labels, ...labels] }));
  });
}

/** A year in a title may be that of printing. It counts only where it tells one table from another of the same kind. */
export function datedByTitles(all: Series[]): Series[] {
  const undated = all.filter(({ year }) => year === null);
  const panels = [...new Set(undated.map(({ panel }) => panel))];
  const isShared = memoEach((line: string): boolean => panels.every((other) => linesAround(other).includes(line)));
  const dateOf = (panel: Panel): string | undefined => {
    const dated = linesAround(panel).filter((line) => yearIn(line) && !isShared(line));
    // "2020 against 1995" says less than a sheet called "1995".
    return dated.find((line) => !yearIn(line.replace(periodIn(line), ''))) ?? dated[0];
  };
  const dates = new Map(panels.map((panel) => [panel, periodIn(dateOf(panel) ?? '')]));
  const kinds = new Map<string, Set<string | undefined>>();
  const kindOf = ({ quantity, sex }: Series): string => `${quantity} ${sex}`;
  for (const series of undated)
    kinds.set(kindOf(series), (kinds.get(kindOf(series)) ?? new Set()).add(dates.get(series.panel)));
  return all.map((series) => {
    const [text, rivals] = [dates.get(series.panel), kinds.get(kindOf(series))];
    if (series.year !== null || !text || !rivals || rivals.size < 2 || rivals.has('')) return series;
    return {
      ...series,
      year: yearIn(text) ?? null,
      labels: [...series.labels, { name: 'Year', role: 'year', from: 'title', text }],
    };
  });
}

/** What a title says is measured: "Population by age and sex" is a population. */
export function measuresIn(line: string): (Meaning & { line: string })[] {
  return line.split(/[,:;(]| (?:by|par|selon|nach|naar|efter|по) /i).flatMap((clause) => {
    const meaning = meaningOf(clause.trim());
    // A count of deaths or births that is only mentioned is not what the table has.
    const isPassing = isCount(meaning) && meaning.quantity !== 'population' && clause.trim().split(' ').length > 4;
    return meaning.quantity && meaning.quantity !== 'other' && !meaning.symbol && !isPassing
      ? { ...meaning, line }
      : [];
  });
}
