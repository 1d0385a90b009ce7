// Which of the tables' columns a pyramid draws.
import type { Data } from '../../../input/account.js';
import { choose } from '../../../input/data.js';
import { InputError } from '../../../input/errors.js';
import type { Sex } from '../../../input/labels/sexes.js';
import { sizeOf } from '../../../input/roles/shapes.js';
import { type Series, cellsOf, labelOf } from '../../../input/series.js';
import { derived } from '../../../input/vital.js';

type BySex = Record<Sex | 'both', Series[]>;

/** A column that the author names brings with it the same column for the other sex, and shuts out the rest. */
function candidatesIn({ series }: Data): Series[] {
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

/** Both sexes if the tables have them; or else the total, with one sex if there is one. */
export function populationsIn(data: Data): BySex {
  const candidates = candidatesIn(data);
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
export function fullYears(data: Data, columns: Series[][]): Series[][] {
  const years = [...new Set(columns.flat().map(({ year }) => year))].sort((a, b) => (a ?? 0) - (b ?? 0));
  const rows = years.map((year) => columns.flatMap((column) => column.find((one) => one.year === year) ?? []));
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
