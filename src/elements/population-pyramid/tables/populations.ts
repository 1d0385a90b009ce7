// Which of the tables' columns a pyramid draws.
import type { Remark } from '../../../i18n/remarks.js';
import { InputError } from '../../../input/errors.js';
import type { Sex } from '../../../input/sex-words.js';
import { sum } from '../../../numerics/vectors.js';
import { groupBy } from '../../../runtime/arrays.js';
import { derived } from '../../../tables/rates/births-and-deaths.js';
import { choose } from '../../../tables/read-by-age.js';
import { sizeOf } from '../../../tables/roles/shapes.js';
import { type Series, cellsOf, labelOf, outlineOf } from '../../../tables/series.js';
import type { TableData } from '../../../tables/table-data.js';

type BySex = Record<Sex | 'both', Series[]>;

/** A column that the author names brings with it the same column for the other sex, and shuts out the rest. */
function candidatesIn({ series }: TableData): Series[] {
  const all = series.filter(({ quantity }) => quantity === 'population');
  const named = all.filter((one) => one.named);
  if (!named.length || new Set(named.map(({ sex }) => sex)).size > 1 || !named[0].sex)
    return named.length ? named : all;
  const others = all.filter(({ sex, year }) => sex && sex !== named[0].sex && named.some((one) => one.year === year));
  const alike = others.filter((one) => labelOf(one, 'Column') === labelOf(named[0], 'Column'));
  return [...named, ...(alike.length ? alike : others)];
}

const isEmpty = (series: Series): boolean =>
  !series.observations().some(({ number, text }) => number || (Number.isNaN(number) && /\d/.test(text)));

const isShare = (series: Series): boolean =>
  series.per === 100 || series.observations().some(({ text }) => /[%％]/.test(text));

/** One sex's counts, from its percentage of each age. */
function partOf(totals: Series[], shares: Series): Series[] {
  return totals
    .filter(({ year }) => year === shares.year)
    .map((whole) => {
      const part = derived(whole, 'population', (cell) => {
        const share = cellsOf(shares).find(({ from }) => from === cell.from);
        if (!share) throw new InputError('agesDiffer', { text: cell.label, other: shares.heading }, cell.place);
        return (cell.value() * share.value()) / (/[%％]/.test(share.text) ? 1 : 100);
      });
      return { ...part, sex: shares.sex };
    });
}

/** To draw a pyramid in a spreadsheet, people split each sex into what both have and its surplus over the other. */
function withPartsAdded(candidates: Series[], data: TableData): Series[] {
  const byRows = [...groupBy(candidates, ({ rows }) => rows).values()];
  return byRows.flatMap((own) => {
    const [men, women] = (['male', 'female'] as const).map((sex) =>
      own.filter((one) => one.sex === sex && one.year === own[0].year),
    );
    if (own.length > 5 || men.length !== 2 || women.length !== 2) return own;
    const everyAge = (pair: Series[], test: (one: number, other: number) => boolean): boolean =>
      outlineOf(pair[0]).numbers.every((number, i) => test(Math.abs(number), Math.abs(outlineOf(pair[1]).numbers[i])));
    const common = men
      .flatMap((one) => women.map((other) => [one, other]))
      .find((pair) => sizeOf(pair[0]) && everyAge(pair, (a, b) => a === b));
    const surplus = [...men, ...women].filter((one) => !common?.includes(one));
    if (!common || !everyAge(surplus, (a, b) => !a || !b)) return own;
    return common.map((part, i) => {
      const whole = derived(part, 'population', (_, age) =>
        sum([part, surplus[i]].map((one) => Math.abs(outlineOf(one).numbers[age] || 0))),
      );
      const remark: Remark = { key: 'partsAdded', details: { text: part.heading, other: surplus[i].heading } };
      const guesses = (): Remark[] => [...part.guesses(), remark];
      data.used.add(part).add(surplus[i]);
      return { ...whole, weak: false, guesses };
    });
  });
}

/** Both sexes if the tables have them; or else the total, with one sex if there is one. */
export function populationsIn(data: TableData): BySex {
  const candidates = withPartsAdded(candidatesIn(data), data);
  const areAllEmpty = candidates.every(isEmpty);
  const of = (sex?: Sex): Series[] => {
    const own = candidates.filter((one) => one.sex === sex);
    return areAllEmpty || !own.every(isEmpty) ? choose(data, own, ['population']) : [];
  };
  const [male, female] = [of('male'), of('female')];
  const hasTotal = candidates.some((one) => !one.sex && !isShare(one));
  if (!hasTotal || ![...male, ...female].some(isShare))
    return { male, female, both: male.length && female.length ? [] : of(undefined) };

  // Beside a total, a sex's percentages may be of each age, or of all ages together.
  const areOfEachAge = [...male, ...female].every(
    (one) => sizeOf(one) > (cellsOf(one)[0].text.includes('%') ? 1.1 : 110),
  );
  if (!areOfEachAge && male.length && female.length) return { male, female, both: [] };
  const both = of(undefined);
  const counted = (shares: Series[]): Series[] => (areOfEachAge ? shares.flatMap((one) => partOf(both, one)) : []);
  if (!areOfEachAge)
    data.remarks.push({ key: 'notUsed', level: 'warning', details: { text: [...male, ...female][0].heading } });
  return { male: counted(male), female: counted(female), both: male.length && female.length ? [] : both };
}

/** Years in which every column has counts. The others are left out, and named. */
export function fullYears(data: TableData, columns: Series[][]): Series[][] {
  const years = [...new Set(columns.flat().map(({ year }) => year))].sort((a, b) => (a ?? 0) - (b ?? 0));
  const byYear = groupBy(columns.flat(), ({ year }) => year);
  const rows = years.map((year) => byYear.get(year) ?? []);
  const whole = rows.filter((row) => row.length === columns.length);
  const full = whole.filter((row) => !row.some(isEmpty));
  if (!whole.length) throw new InputError('missingColumn', { wording: 'sexesApart' }, { name: rows[0][0].name });
  if (!full.length) return whole.slice(0, 1);
  const lost = rows.filter((row) => !full.includes(row)).map(([{ year, heading }]) => year ?? heading);
  if (lost.length)
    data.remarks.push({
      key: 'emptyYears',
      details: { text: lost.length > 6 ? `${lost.slice(0, 5).join(', ')}… ${lost.at(-1)}` : lost.join(', ') },
    });
  return full;
}
