// A survey, a class list or a graveyard has a row for each person. These are counted into a table by age.
import type { Remark } from '../../i18n/remarks.js';
import { InputError } from '../../input/errors.js';
import { type Row, median } from '../../input/grid/delimited.js';
import { MOST_STEPS, OLDEST_AGE } from '../../input/limits.js';
import { parseNumber } from '../../input/number.js';
import { folded } from '../../input/text.js';
import { tabulate } from '../../numerics/vectors.js';
import { groupBy } from '../../runtime/arrays.js';
import { type Offer, weigh } from '../evidence.js';
import { ageIn, isSpan } from '../labels/ages.js';
import { isBare, meaningOf, roleOf } from '../labels/meaning.js';
import { sexIn } from '../labels/sexes.js';
import { says } from '../labels/words.js';
import { isYear } from '../labels/years.js';
import type { Sheet } from '../sheets/sheet.js';
import type { Naming } from './ages.js';
import { holdsNothing, holdsNumber } from './cells.js';

const ROWS_SEARCHED = 20;
const ROWS_JUDGED = 2000;
/** Fewer rows than this are not enough to tell by. */
const FEWEST_PEOPLE = 6;

/** A table that may be of people, with the indices of its columns. */
interface List {
  headings: string[];
  rows: Row[];
  age: number;
  /** Those of sexes, places and years. */
  keys: number[];
  /** The others that have numbers. */
  numeric: number[];
  areDeaths: boolean;
}

export const isAgeAtDeath = (heading = ''): boolean =>
  meaningOf(heading).quantity === 'deaths' || says(heading, 'lifespan');

function listUnder(headings: string[], rows: Row[], age: number, naming: Naming): List {
  const cellsIn = (at: number): string[] => rows.slice(0, ROWS_JUDGED).map(({ cells }) => cells[at] ?? '');
  const areDeaths = isAgeAtDeath(headings[age]);
  const others = [...rows[0].cells.keys()].filter((at) => at !== age);
  // Ages at death make one cohort, whenever its members were born or died.
  const isDate = (at: number): boolean => areDeaths && cellsIn(at).every((cell) => !cell || isYear(cell));
  const isIndex = (at: number): boolean => cellsIn(at).every((cell, n, [first]) => Number(cell) - n === Number(first));
  const keys = others.filter(
    (at) => /^(sex|place|year)$/.test(naming(headings[at] ?? '', at).role ?? '') && !isDate(at),
  );
  const numeric = others.filter(
    (at) => !keys.includes(at) && cellsIn(at).some((cell) => holdsNumber(cell)) && !isIndex(at) && !isDate(at),
  );
  return { headings, rows, age, keys, numeric, areDeaths };
}

/** A table by age has each age equally often and once for each sex or place, beside numbers of something. */
function arePeople({ headings, rows: all, age, numeric, areDeaths }: List, naming: Naming): boolean {
  const rows = all.slice(0, ROWS_JUDGED).filter(({ cells }) => ageIn(cells[age] ?? ''));
  if (2 * rows.length < Math.min(all.length, ROWS_JUDGED)) return false;
  const starts = rows.map(({ cells }) => ageIn(cells[age])?.from ?? NaN);
  const counts = [...groupBy(starts, Number).values()].map(({ length }) => length);
  const usual = median(counts);
  const isUneven = 3 * counts.filter((count) => count !== usual).length > counts.length;
  const [rises, falls] = [1, -1].map((sign) => starts.filter((start, i) => sign * (start - starts[i - 1]) > 0).length);
  const isShuffled = 4 * Math.min(rises, falls) > rows.length && new Set(starts.map((start) => start % 5)).size > 2;
  // Names and numbers tell every row from the others, so only labels that repeat can tell groups apart.
  const labels = [...headings.keys()].filter(
    (at) =>
      at === age || (!numeric.includes(at) && 2 * new Set(rows.map(({ cells }) => cells[at])).size <= rows.length),
  );
  const repeats = new Set(rows.map(({ cells }) => labels.map((at) => cells[at]).join())).size < rows.length;
  const namesNumbers = (at: number, heading = headings[at] ?? ''): boolean =>
    naming(heading, at).isNamed ||
    (!!heading && (isBare(heading) || !!sexIn(heading) || (meaningOf(heading).quantity ?? 'other') !== 'other'));
  const verdict = weigh<Offer<'people' | 'groups'>>([
    { reading: 'groups', clue: 'habit' },
    numeric.some((at) => namesNumbers(at)) && { reading: 'groups', clue: 'heading' },
    isUneven && repeats && { reading: 'people', clue: 'shape' },
    !numeric.length && (areDeaths || isUneven || isShuffled || usual > 3) && { reading: 'people', clue: 'empty' },
  ]);
  return verdict?.reading === 'people';
}

/** Every age or band from birth to the oldest, those that nobody has included. */
function allAges(labels: string[], areDeaths: boolean): Set<string> {
  const oldest = Math.max(-1, ...labels.map(Number).filter(Number.isFinite));
  // A last year in which nobody is left to die closes the life table.
  const years = tabulate(oldest < 0 ? 0 : oldest + 1 + Number(areDeaths), String);
  const bands = labels.flatMap((label) => (isSpan(ageIn(label)) && ageIn(label)) || []).sort((a, b) => a.from - b.from);
  const gaps = bands.flatMap(({ from }, i) => {
    const start = i ? (bands[i - 1].to ?? Infinity) + 1 : 0;
    return start < from && !years.length ? `${start}-${from - 1}` : [];
  });
  return new Set([...years, ...labels, ...gaps]);
}

function counted({ headings, rows, age, keys, areDeaths }: List, naming: Naming): Row[] {
  const labelOf = ({ cells: { [age]: text = '' } }: Row): string => {
    const years = parseNumber(text);
    return holdsNothing(text) || years < 0 || years > OLDEST_AGE
      ? 'unknown'
      : Number.isNaN(years)
        ? text
        : String(Math.floor(years));
  };
  const ages = allAges([...new Set(rows.map(labelOf))], areDeaths);
  const places = keys.filter(
    (at) => naming(headings[at], at).role === 'place' && rows.some(({ cells }) => cells[at] !== rows[0].cells[at]),
  );
  const everyone = places.length
    ? rows.map(({ line, cells }) => ({ line, cells: cells.map((cell, at) => (places.includes(at) ? 'Total' : cell)) }))
    : [];
  const groups = [
    ...groupBy([...everyone, ...rows], ({ cells }) => folded(keys.map((at) => cells[at]).join('\n'))).values(),
  ];
  if (groups.length * ages.size > MOST_STEPS)
    throw new InputError('tooManyClasses', { count: groups.length * ages.size, most: MOST_STEPS });
  return groups
    .flatMap((people) => {
      const [byAge, labels] = [groupBy(people, labelOf), keys.map((at) => people[0].cells[at] ?? '')];
      return [...ages].map((label) => [...labels, label, String(byAge.get(label)?.length ?? 0)]);
    })
    .map((cells, n) => ({ line: rows[0].line + n, cells }));
}

/** The same sheet; or, if it has a row for each person, how many there are of each age, sex, place and year. */
export function withPeopleCounted(sheet: Sheet, naming: Naming): Sheet {
  const isAgeHeading = (cell: string, at: number): boolean =>
    (naming(cell, at).role === 'age' || says(cell, 'lifespan')) && !ageIn(cell);
  const top = sheet.rows.slice(0, ROWS_SEARCHED).findIndex(({ cells }) => cells.some(isAgeHeading));
  if (top < 0 || sheet.rows.length <= top + FEWEST_PEOPLE) return sheet;
  const { cells: headings, line } = sheet.rows[top];
  const list = listUnder(headings, sheet.rows.slice(top + 1), headings.findIndex(isAgeHeading), naming);
  if (!arePeople(list, naming)) return sheet;
  const { age, keys, numeric, areDeaths } = list;
  const ageHeading = roleOf(headings[age]) || !areDeaths ? headings[age] : `Age at death: ${headings[age]}`;
  const heading = { line, cells: [...keys.map((at) => headings[at]), ageHeading, areDeaths ? 'deaths' : 'population'] };
  // Another column of numbers might be a weight, or a count under a word that we lack.
  const remark: Remark = { key: 'rowsArePeople', level: numeric.length ? 'warning' : undefined };
  return { ...sheet, separator: '\t', rows: [...sheet.rows.slice(0, top), heading, ...counted(list, naming)], remark };
}
