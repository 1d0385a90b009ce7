import type { Remark } from '../i18n/remarks.js';
import { memoEach } from '../numerics/memo.js';
import { sum } from '../numerics/vectors.js';
import type { Data } from './account.js';
import { offerFor } from './choosing/offers.js';
import { afterPairs, withPair } from './choosing/terms.js';
import type { Quantity } from './labels/meaning.js';
import { isTotal, says, saysOnly } from './labels/words.js';
import { unflagged } from './observations/cells.js';
import { BIRTHS, DEATHS } from './quantities.js';
import { givenNumbers, sizeOf } from './roles/shapes.js';
import { type Reason, type Tiling, addsUp } from './roles/tiling.js';
import { type Series, isCount, tilingOf } from './series.js';
import { spelling } from './text.js';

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

function remarksOn(series: Series): Remark[] {
  const { groups, asides } = tilingOf(series);
  const remarks = [...series.guesses()];
  const dated = groups.find(({ wasDate }) => wasDate);
  if (dated)
    remarks.push({ key: 'datesAsAges', details: { text: dated.label, ages: `${dated.age.from}–${dated.age.to}` } });
  const flagged = groups.find(({ text, number }) => !Number.isNaN(number) && unflagged(text) !== text);
  if (flagged) remarks.push({ key: 'flags', details: { text: flagged.text } });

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

/** A mend must keep what the author has named already. */
function keepingColumns(remark: Remark, { options }: Data): Remark {
  const columns = remark.details?.columns;
  return columns
    ? { ...remark, details: { ...remark.details, columns: afterPairs(options.columns, String(columns)) } }
    : remark;
}

/** The most people of unknown age in any one year. */
function unknownAges({ used }: Data): Remark[] {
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
function despiteAssuming(data: Data): Remark[] {
  const made = ASSUMPTIONS.filter(({ key }) => data.remarks.some((remark) => remark.key === key));
  return made.flatMap(({ wanted, words }): Remark[] => {
    const isUnusable = ({ quantity, named, heading }: Series): boolean =>
      quantity === 'ex' ? wanted === 'mortality' : quantity === 'other' && !named && says(heading, ...words);
    const unusable = data.series.filter(isUnusable).slice(0, 1).map(notUsed);
    const offer = offerFor(wanted, data.series);
    if (!offer) return unusable;
    const details = { text: offer.series.heading, columns: withPair(data.options.columns, offer.pair) };
    return [...unusable, { key: 'notKnown', level: 'warning', details }];
  });
}

function unused(data: Data): Remark[] {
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
function mixedPlaces({ used }: Data): Remark[] {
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
export const review = memoEach((data: Data): Remark[] => {
  const all = [
    ...data.remarks,
    ...[...data.used].flatMap(remarksOn).map((remark) => keepingColumns(remark, data)),
    ...unknownAges(data),
    ...mixedPlaces(data),
    ...unused(data),
    ...despiteAssuming(data),
  ];
  const keys = all.map((remark) => (ONCE.includes(remark.key) ? remark.key : JSON.stringify(remark)));
  return all.filter((_, i) => keys.indexOf(keys[i]) === i);
});
