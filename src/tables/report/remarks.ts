import type { Remark } from '../../i18n/remarks.js';
import { spelling } from '../../input/text.js';
import { sum } from '../../numerics/vectors.js';
import { groupBy } from '../../runtime/arrays.js';
import { memoEach } from '../../runtime/memo.js';
import { afterPairs, withPair } from '../choosing/terms.js';
import type { Quantity } from '../labels/meaning.js';
import { isTotal, says, saysOnly } from '../labels/words.js';
import { unflagged } from '../layout/cells.js';
import { BIRTHS, DEATHS } from '../quantities.js';
import { givenNumbers, largestIn, sizeOf } from '../roles/shapes.js';
import { type Reason, type Tiling, addsUp } from '../roles/tiling.js';
import { type Series, isCount, tilingOf } from '../series.js';
import type { TableData } from '../table-data.js';
import { oppositeOfHeading } from './doubts.js';
import { fixFor } from './fixes.js';

/** Columns that give one part of a model in different ways. If one is used, the others only repeat it. */
const FAMILIES: readonly (readonly Quantity[])[] = [
  DEATHS,
  [...BIRTHS, 'fertility_high', 'fertility_low', 'birth_order'],
  ['population', 'exposure'],
  ['migration'],
  ['staying'],
  ['growing'],
  ['duration'],
];

const totalOf = (series: Series, wanted: Reason): number =>
  sum(tilingOf(series).asides.flatMap(({ reason, number }) => (reason === wanted ? Math.abs(number) : [])));

/** The pairs of `columns` that give a column its runner-up, and with it the others that are in the same doubt. */
const namingRunnerUp = memoEach((all: readonly Series[]) =>
  memoEach((runnerUp: Quantity, series: Series): string => {
    const alike = [...new Set(all.filter((one) => one.runnerUp === runnerUp).map(({ handle }) => handle))];
    const areAllValues = alike.length > 2 && all.every((one) => one.bare === (one.runnerUp === runnerUp));
    const handles = areAllValues ? ['value'] : alike.length > 2 ? [series.handle] : alike;
    return handles.map((handle) => withPair([], [runnerUp, handle])).join('; ');
  }),
);

/** The guesses on a series. One that won narrowly is a warning, with its runner-up and how to choose that. */
function onReading(series: Series, data: TableData): Remark[] {
  const { heading: text, quantity, runnerUp, named } = series;
  const guesses = series.guesses();
  const opposite = named && oppositeOfHeading(series);
  const other = opposite || runnerUp;
  if (!other || guesses.some(({ details }) => details?.columns)) return guesses;
  const columns = opposite ? '' : namingRunnerUp(data.series)(other, series);
  const terms = { name: `role.${quantity}`, other: `role.${other}` };
  const doubt: Remark = {
    key: opposite ? 'againstHeading' : 'narrowly',
    level: 'warning',
    details: { text, columns },
    terms,
  };
  return [...guesses.filter(({ key }) => !key.startsWith('takenFor')), doubt];
}

function remarksOn(series: Series, data: TableData): Remark[] {
  const { groups, asides } = tilingOf(series);
  const remarks = [...onReading(series, data)];
  const dated = groups.find(({ wasDate }) => wasDate);
  if (dated)
    remarks.push({ key: 'datesAsAges', details: { text: dated.label, ages: `${dated.age.from}–${dated.age.to}` } });
  const flagged = groups.find(({ text, number }) => !Number.isNaN(number) && unflagged(text) !== text);
  if (flagged) remarks.push({ key: 'flags', details: { text: flagged.text } });

  // An .xls file does not tell us which cells it shows as per cent, and holds 4% as 0.04.
  if (
    series.per === 100 &&
    !isCount(series) &&
    largestIn(series) <= 1 &&
    !groups.some(({ text }) => /[%％]/.test(text))
  )
    remarks.push({ key: 'perCentTwice', level: 'warning', details: { text: series.heading } });

  const parts = sizeOf(series);
  const totals =
    isCount(series) && series.quantity !== 'migration' ? asides.filter(({ reason }) => reason === 'total') : [];
  const isMet = ({ number }: Tiling['asides'][0]): boolean =>
    [parts, parts + totalOf(series, 'unknownAge')].some(
      (value) => addsUp(Math.abs(number), value, groups.length) || Math.abs(Math.abs(number) / value - 1) < 0.01,
    );
  // A total that the ages add up to shows that no row is missing from them.
  if (totals.some(isMet)) return remarks;
  const [total, stray] = [totals.find(({ label }) => isTotal(label)), asides.find(({ reason }) => reason === 'stray')];
  if (total)
    remarks.push({
      key: 'totalDiffers',
      level: 'warning',
      details: { text: series.heading, value: parts, other: total.number },
    });
  if (stray)
    remarks.push({ key: 'strayRow', level: 'warning', details: { row: String(stray.place.row), text: stray.label } });
  return remarks;
}

/** A fix must keep what the author has named already. */
function keepingColumns(remark: Remark, { options }: TableData): Remark {
  const columns = remark.details?.columns;
  return columns
    ? { ...remark, details: { ...remark.details, columns: afterPairs(options.columns, String(columns)) } }
    : remark;
}

function oldBorders({ tables, used }: TableData): Remark[] {
  const inUse = new Set([...used].map(({ year }) => year));
  const years = new Set(tables.flatMap(({ movedYears = [] }) => [...movedYears].filter((year) => inUse.has(year))));
  return years.size ? [{ key: 'oldBorders', details: { text: [...years].join(', ') } }] : [];
}

/** The most people of unknown age in any one year. */
function unknownAges({ used }: TableData): Remark[] {
  const byYear = new Map<number | null, number>();
  const counts = [...used].filter(isCount);
  const { quantity } = counts.find((series) => totalOf(series, 'unknownAge')) ?? {};
  for (const series of counts.filter((one) => one.quantity === quantity))
    byYear.set(series.year, (byYear.get(series.year) ?? 0) + totalOf(series, 'unknownAge') * (series.unit ?? 1));
  const count = Math.max(0, ...byYear.values());
  return count ? [{ key: 'unknownAges', details: { count } }] : [];
}

/** What a model has had to assume, and the words of a column that speaks of it. */
const ASSUMPTIONS = [
  { key: 'assumedBirths', wanted: 'fertility', words: ['births', 'fertility', 'offspring'] },
  { key: 'assumedDeaths', wanted: 'mortality', words: ['deaths', 'mortality', 'expectancy'] },
] as const;

const notUsed = ({ heading }: Series): Remark => ({ key: 'notUsed', level: 'warning', details: { text: heading } });

/** Where rates are assumed, a column may have them that meant nothing to us, or that gives them in a way we cannot use. */
function despiteAssuming(data: TableData): Remark[] {
  const made = ASSUMPTIONS.filter(({ key }) => data.remarks.some((remark) => remark.key === key));
  return made.flatMap(({ wanted, words }): Remark[] => {
    const isUnusable = ({ quantity, named, heading }: Series): boolean =>
      quantity === 'ex' ? wanted === 'mortality' : quantity === 'other' && !named && says(heading, ...words);
    const unusable = data.series.filter(isUnusable).slice(0, 1).map(notUsed);
    const offer = fixFor(wanted, data.series);
    if (!offer) return unusable;
    const details = { text: offer.series.heading, columns: withPair(data.options.columns, offer.pair) };
    return [...unusable, { key: 'notKnown', level: 'warning', details }];
  });
}

function unused(data: TableData): Remark[] {
  const used = [...data.used];
  const isIn =
    (family: readonly Quantity[]) =>
    ({ quantity }: Series) =>
      family.includes(quantity as Quantity);
  const relevant = data.series.filter((series) => !isIn(data.irrelevant ?? [])(series));
  const idle = FAMILIES.flatMap((family) => (used.some(isIn(family)) ? [] : (relevant.find(isIn(family)) ?? [])));
  // Rates of migration, those who only come or only go, and people of neither sex have no place in our models.
  const isBeyondUs = (series: Series): boolean =>
    /migra/i.test(series.heading)
      ? series.quantity === 'other' && !series.named && !used.some(isIn(['migration']))
      : !data.used.has(series) &&
        !series.named &&
        saysOnly(series.heading, 'unknown', 'sex') &&
        givenNumbers(series).some(Boolean);
  const remarks = [...idle, ...data.series.filter(isBeyondUs).slice(0, 3)].map(notUsed);
  const row = data.tables.find(({ stray }) => stray)?.stray;
  return row ? [...remarks, { key: 'straySex', level: 'warning', details: { row: String(row) } }] : remarks;
}

/** One country's people with another's rates may be an experiment, or a slip. */
function mixedPlaces({ used }: TableData): Remark[] {
  const places = new Map<string, string>();
  for (const { name, text, role, from } of [...used].flatMap(({ labels }) => labels)) {
    if (role !== 'place' || from !== 'column' || !text) continue;
    const other = places.get(spelling(name)) ?? text;
    if (spelling(other) !== spelling(text))
      return [{ key: 'placesDiffer', level: 'warning', details: { text, other } }];
    places.set(spelling(name), text);
  }
  return [];
}

/** Remarks that are made once, though each year or column could give its own. */
const ONCE = [
  'flags',
  'narrowly',
  'noRowIsZero',
  'fromExpectancy',
  'readAs',
  'datesAsAges',
  'totalDiffers',
  'strayRow',
  'perThousand',
  'oddLife',
  'oddBirths',
  'sharesOfBirths',
  'columnsDisagree',
  'takenFor.mortality',
  'takenFor.fertility',
  'takenFor.lx',
];

/** All that is to be said of the tables, once a model has taken what it needs from them. */
export const review = memoEach((data: TableData): Remark[] => {
  const all = [
    ...data.remarks,
    ...[...data.used].flatMap((series) => remarksOn(series, data)).map((remark) => keepingColumns(remark, data)),
    ...unknownAges(data),
    ...oldBorders(data),
    ...(data.comparesPlaces ? [] : mixedPlaces(data)),
    ...unused(data),
    ...despiteAssuming(data),
  ];
  const byKey = groupBy(all, (remark) => (ONCE.includes(remark.key) ? remark.key : JSON.stringify(remark)));
  return [...byKey.values()].map(([first]) => first);
});
