// Textbooks set two places side by side, or in two tables, where an office would have a column of them.
import { groupBy } from '../../runtime/arrays.js';
import { memoEach } from '../../runtime/memo.js';
import type { Quantity } from '../../tables/labels/meaning.js';
import { says, without } from '../../tables/labels/words.js';
import { DEATHS } from '../../tables/quantities.js';
import { type Label, type Series, labelOf } from '../../tables/series.js';

const isPeople = ({ quantity }: Series): boolean => quantity === 'population' || quantity === 'exposure';
const isDeaths = ({ quantity }: Series): boolean => DEATHS.includes(quantity as Quantity);

/** Here a column that says only “rate” is of deaths. */
function withRateAsDeaths(series: Series): Series {
  const { heading, named, quantity, per } = series;
  const isRate =
    !named &&
    (per || says(heading, 'rate')) &&
    per !== 100 &&
    (!quantity || !says(heading, 'population', 'exposure', 'deaths', 'mortality', 'births', 'fertility', 'migration'));
  if (!isRate || isDeaths(series) || series.symbol) return series;
  const guess = { key: 'takenFor.mortality', details: { text: heading } } as const;
  return { ...series, quantity: 'mortality', weak: true, runnerUp: undefined, isTied: false, guesses: () => [guess] };
}

/** “Florida” in “Florida deaths”, and “A” in “Death rate A (per 1,000)”. */
const placeInHeading = ({ heading }: Series): string =>
  heading
    .split(/[\s_]+|[():]|,(?!\d)/)
    .filter(
      (word) =>
        /\p{L}/u.test(
          without(
            word,
            'population',
            'exposure',
            'deaths',
            'mortality',
            'rate',
            'per',
            'value',
            'male',
            'female',
            'both',
          ),
        ) || /^([A-Z]|\d\d?)$/.test(word),
    )
    .filter((word) => !/^(of|in|no\.?|number)$/i.test(word))
    .join(' ');

/** “Australia” in “Australia, Deaths (period 1x1)”; or else the table's own name. */
const placeOfTable = (series: Series): string => labelOf(series, 'Title').split(',')[0].trim() || series.name;

/** The same series, each with its place as a label, if that makes several places that each have people and deaths. */
function labelled(all: Series[], placeOf: (series: Series) => string, from: Label['from']): Series[] | undefined {
  const places = groupBy(
    all.filter((one) => isPeople(one) || isDeaths(one)),
    placeOf,
  );
  const whole = [...places]
    .filter(([name, own]) => name && own.some(isPeople) && own.some(isDeaths))
    .map(([name]) => name);
  if (whole.length < 2) return undefined;
  return all.map((series) => {
    const place: Label = { name: 'Place', role: 'place', from, text: placeOf(series) };
    return { ...series, labels: [place, ...series.labels.filter(({ name }) => name !== 'Column' && name !== 'Title')] };
  });
}

export const withPlaces = memoEach((given: Series[]): Series[] => {
  const all = given.map(withRateAsDeaths);
  const hasPlaces = all.some(({ labels }) => labels.some(({ role }) => role === 'place'));
  return (!hasPlaces && (labelled(all, placeInHeading, 'column') ?? labelled(all, placeOfTable, 'sheet'))) || all;
});
