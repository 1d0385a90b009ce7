// What a series takes from round its table: the titles, the sheet's name, and labels that all the rows share.
import { type Meaning, meaningOf } from '../labels/meaning.js';
import { sexIn } from '../labels/sexes.js';
import { baseIn, multipleIn, multipleInNote } from '../labels/units.js';
import { says } from '../labels/words.js';
import { periodIn, yearIn } from '../labels/years.js';
import type { Panel } from '../observations/panels.js';
import { type Label, type Series, isCount, outlineOf } from '../series.js';
import type { Revision, Rule } from './revise.js';
import {
  HIGHEST_RATE,
  fallsFromRadix,
  givenNumbers,
  isAtFertileAges,
  largestIn,
  largestRate,
  neverRises,
  risesLikeDeaths,
} from './shapes.js';

/** What an element most likely wants of a column that does not say what it holds. */
export type Expected = 'people' | 'rates';

/** The lines that may speak of a panel, the nearest first. */
const linesAround = ({ titles, sheet }: Panel): string[] =>
  [...titles.filter((line) => !says(line.split(/[:\s]/, 2).join(' '), 'note')).reverse(), sheet.name ?? ''].filter(
    Boolean,
  );

function contextOf({ panel, labels }: Series, all: Series[]): string[] {
  const first = all.find((other) => other.panel.sheet === panel.sheet)?.panel ?? panel;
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
  const isShared = (line: string): boolean => panels.every((other) => titlesOf(other).includes(line));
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
  const dateOf = (panel: Panel): string | undefined =>
    linesAround(panel).find((line) => yearIn(line) && !panels.every((other) => linesAround(other).includes(line)));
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
function measuresIn(line: string): (Meaning & { line: string })[] {
  return line.split(/[,:;(]| (?:by|par|selon|nach|naar|efter|по) /i).flatMap((clause) => {
    const meaning = meaningOf(clause.trim());
    // A count of deaths or births that is only mentioned is not what the table has.
    const isPassing = isCount(meaning) && meaning.quantity !== 'population' && clause.trim().split(' ').length > 4;
    return meaning.quantity && meaning.quantity !== 'other' && !meaning.symbol && !isPassing
      ? { ...meaning, line }
      : [];
  });
}

function fits(series: Series, { quantity, line }: Meaning & { line: string }): boolean {
  const largest = largestIn(series) / (series.per ?? baseIn(line) ?? 1);
  const { ages, numbers } = outlineOf(series);
  if (quantity === 'mortality' || quantity === 'qx' || quantity === 'survival')
    return largest <= HIGHEST_RATE || risesLikeDeaths(series);
  if (quantity === 'lx') return neverRises(series);
  if (quantity === 'ex') return largest < 130 && numbers[0] > numbers[numbers.length - 1];
  if (/^(fert|offs|births)/.test(quantity ?? '')) return ages[0] > 0 || !numbers[0] || isAtFertileAges(series);
  return true;
}

/** What the numbers alone say, where they are rates. */
function byValues(series: Series, expected: Expected): Revision | undefined {
  const [numbers, largest] = [givenNumbers(series), largestRate(series)];
  const guessed = (quantity: 'lx' | 'qx' | 'mortality' | 'fertility'): Revision => ({
    quantity,
    weak: true,
    guess: { key: `takenFor.${quantity}`, details: { text: series.heading } },
  });
  if (risesLikeDeaths(series) && largest <= HIGHEST_RATE)
    return guessed(numbers.at(-1) === (series.per ?? 1) ? 'qx' : 'mortality');
  if (
    isAtFertileAges(series) &&
    numbers.length > 4 &&
    (largest < 0.6 || (expected === 'rates' && largestIn(series) < 500))
  )
    return guessed('fertility');
  const isRadix = [1, 1e5].includes(numbers[0]) || !series.bare;
  return expected === 'rates' &&
    numbers.length > 2 &&
    fallsFromRadix(series) &&
    isRadix &&
    numbers[0] > numbers[numbers.length - 1]
    ? guessed('lx')
    : undefined;
}

/** A column that names no quantity holds what a title says, or else what its numbers show, or else people. */
export function unnamedColumns(expected: Expected): Rule {
  return (series, beside, all) => {
    // A count of rows is headed n, and a population P, where there is no life table for them to be part of.
    const isLoneLetter =
      /^[npk]$/i.test(series.heading) && !beside.some(({ quantity }) => quantity && quantity !== 'other');
    if (isLoneLetter && expected === 'people' && !series.named) return { quantity: 'population', symbol: undefined };
    if (series.quantity) return undefined;
    const isAlone = !all.some(({ panel, quantity }) => panel === series.panel && quantity && quantity !== 'other');
    if (!givenNumbers(series).length && !series.bare) return undefined;
    const countsBeside = all.filter((other) => other.panel === series.panel && isCount(other));
    const areMothers = series.sex === 'female' && countsBeside.some(({ quantity }) => quantity === 'births');
    if (series.bare && areMothers) return { quantity: 'population' };
    if (series.bare || isAlone) {
      const measures = contextOf(series, all)
        .flatMap(measuresIn)
        .filter((measure) => fits(series, measure));
      const measure =
        measures.find(({ quantity }) => quantity !== 'population') ??
        (byValues(series, 'people') ? undefined : measures[0]);
      if (measure && (series.bare || measure.quantity !== 'population' || expected === 'people'))
        return { quantity: measure.quantity, weak: !series.bare };
    }
    const isOfPeople = series.bare && !!series.sex && countsBeside.some(({ quantity }) => quantity === 'deaths');
    const seen = isOfPeople || (series.unit && !series.per) ? undefined : byValues(series, expected);
    const isTaken = (quantity?: string): boolean => beside.some((other) => other.quantity === quantity);
    if (seen && (series.bare || !isTaken(seen.quantity))) return seen;
    const hasRates = all.some(
      (other) => other.panel === series.panel && other.quantity && other.quantity !== 'other' && !isCount(other),
    );
    if (series.bare && (series.sex || !hasRates || says(series.heading, 'value'))) return { quantity: 'population' };
    const guess = { key: 'takenFor.population', details: { text: series.heading } } as const;
    return expected === 'people' && isAlone ? { quantity: 'population', weak: true, guess } : undefined;
  };
}

/** A count's unit: its own, or that of the same count in the same rows, or a title's, or a note's. */
function unitOf(series: Series, all: Series[]): Revision {
  const { panel, quantity, labels } = series;
  const hasOwnLabel = labels.some(({ role, text }) => role === 'unit' && text);
  const isSibling = (other: Series): boolean =>
    other.panel === panel && other.quantity === quantity && (!hasOwnLabel || other.rows === series.rows);
  const unit =
    series.unit ??
    all.find((other) => other.unit && isSibling(other))?.unit ??
    linesAround(panel).map(multipleIn).find(Boolean);
  const note = unit || quantity !== 'population' ? undefined : [...panel.titles, ...panel.notes].find(multipleInNote);
  return note ? { unit: multipleInNote(note), guess: { key: 'unitInNote', details: { text: note } } } : { unit };
}

/** A title's base applies only if the numbers cannot be rates without it. Its unit applies to counts. */
export const unitsInTitles: Rule = (series, _, all) => {
  const lines = contextOf(series, all);
  if (isCount(series)) {
    const { unit, guess } = unitOf(series, all);
    // Beside a column of counts, one of percentages only repeats it.
    const isShare = !!series.per && series.per !== unit;
    return { unit, guess, weak: series.weak || isShare };
  }
  if (series.per || !/^(mort|fert|birth|qx|mx|surv)/.test(series.quantity ?? '')) return undefined;
  const speaksOfIt = (line: string): boolean =>
    says(line, 'rate') ||
    !measuresIn(line).some((one) => one.quantity !== series.quantity) ||
    measuresIn(line).some((one) => one.quantity === series.quantity);
  const per = lines.filter(speaksOfIt).map(baseIn).find(Boolean);
  return per && largestIn(series) > HIGHEST_RATE ? { per } : undefined;
};
