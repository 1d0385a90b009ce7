import { bars, outline } from '../../../charts/bars.js';
import { note } from '../../../charts/guides.js';
import { DASHED, DOTTED, type Mark } from '../../../charts/marks.js';
import { plot } from '../../../charts/plot.js';
import { type FilledColumn, tableOf } from '../../../charts/table.js';
import type { Style } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import { stablePyramid } from '../../../models/projection/cohort-component.js';
import { type Pyramid, between, regrouped, total } from '../../../models/projection/pyramid.js';
import { type Vector, clamp, scaled, tabulate } from '../../../numerics/vectors.js';
import { findLastIndex } from '../../../runtime/arrays.js';
import { pyramidIn } from '../course.js';
import { type Scene, type Solution, type View, forEachYear } from '../solution.js';
import { comparisonOf } from './comparison.js';
import { pyramidSentence } from './pyramid-sentence.js';

/** The year of birth of the cohort that is followed. */
export const cohortOf = ({ solution, look }: Scene): number =>
  (look.cohort as number | undefined) ?? solution.startYear - 1;

export const outlineOf = ({ solution, look, peers }: Scene): string =>
  (look.outline as string | undefined) ?? ((solution.against ?? peers) ? 'none' : 'start');

/** On one axis of counts, a small country beside a large one would be a sliver. */
export const measureOf = ({ solution, look, peers }: Scene): string =>
  (look.measure as string | undefined) ??
  (peers?.some(({ un }) => un?.country !== solution.un?.country) ? 'shares' : 'counts');

/** The shapes drawn over the bars, each with its name and as large as it should be drawn. */
function comparisons(scene: Scene, now: Pyramid): { pyramid: Pyramid; key: string; style?: Style }[] {
  const { solution, words, time } = scene;
  const { frames, startYear, endYear, conditionsIn, against } = solution;
  const other = comparisonOf(scene);
  const from = solution.un ? solution.un.present + 1 : other?.course.startYear;
  const stable =
    outlineOf(scene) === 'stable' && conditionsIn && stablePyramid(conditionsIn(time), now.width, now.male.length);
  const resized = (one: Pyramid): Pyramid => {
    const factor = total(now) / (total(one) || 1);
    return { width: one.width, male: scaled(one.male, factor), female: scaled(one.female, factor) };
  };
  const abroad = against && between(against.peopleIn(Math.floor(time)), against.peopleIn(Math.ceil(time)), time % 1);
  const country = against?.nameIn(words.language) ?? '';
  const style = abroad && { dash: DOTTED, width: 1.75 };
  return [
    ...(abroad
      ? [{ pyramid: resized(abroad), key: measureOf(scene) === 'shares' ? country : words.t('shapeOf', { country }) }]
      : []),
    ...(outlineOf(scene) === 'start' && endYear > startYear
      ? [{ pyramid: frames()[0].pyramid, key: words.number(startYear, 'year'), style }]
      : []),
    ...(stable ? [{ pyramid: resized(stable), key: words.t('stableShape'), style }] : []),
    ...(other && time >= (from ?? 0) && time <= other.course.endYear
      ? [
          {
            pyramid: pyramidIn(other.course.frames(), time),
            key: other.label,
            style: { dash: DASHED, colour: colours.accent, width: 1.5 },
          },
        ]
      : []),
  ];
}

/** One side of the pyramid. A table without both sexes has only the right one. */
interface Side {
  name: 'male' | 'female' | 'together';
  sign: number;
  colour: string;
  counts(pyramid: Pyramid): Vector;
}

function sidesOf({ sexes }: Solution): Side[] {
  const side = (name: 'male' | 'female', sign: number): Side => ({
    name,
    sign,
    colour: colours[name],
    counts: (one) => one[name],
  });
  if (sexes === 'apart') return [side('male', -1), side('female', 1)];
  if (sexes !== 'together') return [side(sexes, 1)];
  return [
    {
      name: sexes,
      sign: 1,
      colour: colours.accent,
      counts: ({ male, female }) => male.map((men, x) => men + female[x]),
    },
  ];
}

/** In the table's units. Per year of age, the open group is spread over the years that it stands for. */
function longestBar(pyramid: Pyramid, solution: Solution): number {
  const { lastWidth = 1 } = solution;
  const longest = (counts: Vector): number =>
    counts.reduce((most, count, x) => Math.max(most, x < counts.length - 1 ? count : count / lastWidth), 0);
  return Math.max(...sidesOf(solution).map(({ counts }) => longest(counts(pyramid))));
}

/** A pyramid in the age groups of another. A reader may have changed the author's. */
function inGroupsOf({ width, male: { length } }: Pyramid, one: Pyramid): Pyramid {
  if (one.width === width && one.male.length === length) return one;
  return { width, male: regrouped(one, 'male', width, length), female: regrouped(one, 'female', width, length) };
}

const longestBars = forEachYear(longestBar);

/** Men and women by age in one year, with an outline for comparison and one cohort picked out. */
export const pyramid: View = {
  timed: true,
  isSnapshot: true,
  readsPeers: true,
  controls: ['against', 'measure', 'outline', 'cohort'],
  sentence: pyramidSentence,
  chart(scene) {
    const { solution, words, time, look, peers } = scene;
    const { t } = words;
    const now = pyramidIn(solution.frames(), time);
    const { width } = now;
    const inShares = measureOf(scene) === 'shares' || solution.areShares;
    const factorFor = (one: Pyramid): number => (inShares ? 1 / (total(one) || 1) : solution.unit);
    const sides = sidesOf(solution);
    const last = now.male.length - 1;
    // Per year of age, the open group is spread over the years that it stands for.
    const { lastWidth = 1 } = solution;
    const spread = (counts: number[]): number[] => [
      ...counts.slice(0, -1),
      ...tabulate(lastWidth, () => counts[counts.length - 1] / lastWidth),
    ];
    const barsOf = (one: Pyramid): number[][] =>
      sides.map(({ counts, sign }) => spread(scaled(counts(one), sign * factorFor(one))));
    const lengths = barsOf(now);
    const rungs = { from: 0, height: width };
    const others = comparisons(scene, now);
    // The axis fits every year, so that it holds still during play; unless some years would then be slivers.
    const widest = (one: Pyramid): number => factorFor(one) * longestBar(one, solution);
    const own = Math.max(widest(now), ...others.map((other) => widest(other.pyramid)));
    const everyYear = longestBars(solution).map(
      (bar, i) => bar * (inShares ? 1 / (solution.frames()[i].people || 1) : solution.unit),
    );
    const reach = clamp(
      everyYear.reduce((a, b) => Math.max(a, b)),
      own,
      4 * own,
    );

    const followed = Math.floor((time - cohortOf(scene) - 0.5) / width);
    const only = (values: number[]): number[] => values.map((value, x) => (x === followed && x < last ? value : 0));
    // A country has a pyramid for every year, so its bars hold other years of birth in each.
    const anchor = solution.un ? Math.round(time) : solution.startYear;
    const youngest = anchor - 1 + width * Math.ceil((cohortOf(scene) - anchor + 1) / width);
    const isProjected = solution.un && time > solution.un.country.lastEstimate;
    const born =
      width > 1
        ? t('born', { from: String(youngest - width + 1), to: String(youngest) })
        : t('bornIn', { year: String(youngest) });

    // An outline ends where it would be no more than a spike.
    const visible = (side: number[]): number[] => [
      ...side.slice(0, findLastIndex(side, (count) => Math.abs(count) > reach / 300) + 1),
      0,
    ];
    const top = lengths[0].length * width;
    const canFollow =
      (solution.kind !== 'observed' || solution.frames().length > 1) &&
      !solution.lastWidth &&
      (!peers || look.cohort !== undefined);
    // One that is not born yet, or has died out, is left out of the key too.
    const isThere = lengths.some((side) => only(side).some((count) => Math.abs(count) > reach / 1000));
    const cohorts = canFollow ? sides : [];
    const cohortKey = { text: born, colour: sides[sides.length - 1].colour, fill: true, isAbsent: !isThere };
    const marks: Mark[] = [
      ...sides.map(({ name, colour }, i) =>
        bars(lengths[i], rungs, { colour, opacity: isProjected && !peers ? 0.38 : 0.55, key: peers && t(name) }),
      ),
      ...cohorts.map(({ colour }, i) => bars(only(lengths[i]), rungs, { colour })),
      ...others.flatMap(({ pyramid: other, key, style }) =>
        barsOf(other).map((side, i) =>
          outline(
            visible(side),
            { from: 0, height: other.width },
            { ...style, key: sides[i].sign > 0 ? key : undefined },
          ),
        ),
      ),
      { key: canFollow ? cohortKey : undefined, draw: () => undefined },
      // A panel has no room for the sides' names, which go in its key.
      ...(peers ? [] : sides).map(({ name, sign, colour }) =>
        note(
          t(name),
          [1, 0.6, 0.3].map((part) => [part * sign * reach, 0.92 * top]),
          { colour, sides: [[-sign, 1]] },
        ),
      ),
    ];
    const unit = inShares ? 'share' : 'count';
    const names = now.male.map(
      (_, x) => `${x * width}${x === last ? '+' : width > 1 ? `–${(x + 1) * width - 1}` : ''}`,
    );
    const name = t(inShares ? 'shareOfTotal' : 'people');
    const status = solution.un && t(isProjected ? 'projection' : 'estimate').toLowerCase();
    const label = status
      ? t('withUnit', { name, unit: status })
      : solution.lastWidth
        ? t('perYearAxis', { name })
        : name;

    const columnsOf = (one: Pyramid, key?: string): FilledColumn[] =>
      sides.map((side) => ({
        label: key ? t('withUnit', { name: t(side.name), unit: key }) : t(side.name),
        unit,
        colour: key ? undefined : side.colour,
        values: scaled(side.counts(inGroupsOf(now, one)), factorFor(one)),
      }));
    return plot({
      x: { label, unit, mirrored: true, fit: [sides.length > 1 ? -reach : 0, reach] },
      y: { label: t('age'), unit: 'age', domain: [0, top] },
      marks,
      table: tableOf([
        { label: t('age'), values: names },
        ...columnsOf(now),
        ...others.flatMap(({ pyramid: other, key }) => columnsOf(other, key)),
      ]),
      probe: { along: 'y', points: (x) => lengths.map((side) => [side[x], (x + 0.5) * width]) },
    });
  },
};
