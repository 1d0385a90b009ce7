import { bars, outline } from '../../../charts/bars.js';
import { DASHED, type Mark, note } from '../../../charts/marks.js';
import { plot } from '../../../charts/plot.js';
import { tableOf } from '../../../charts/table.js';
import type { Style } from '../../../charts/types.js';
import { stablePyramid } from '../../../models/projection/cohort-component.js';
import { type Pyramid, total } from '../../../models/projection/pyramid.js';
import { scaled } from '../../../numerics/vectors.js';
import { colours } from '../../../widget/palette.js';
import { type Scene, type View, pyramidIn } from '../solution.js';

/** The year of birth of the cohort that is followed. */
export const cohortOf = ({ solution, look }: Scene): number =>
  (look.cohort as number | undefined) ?? solution.startYear - 1;

/** The shapes drawn over the bars, each with its name and as large as it should be drawn. */
function comparisons(
  { solution, words, look, time, baseline }: Scene,
  now: Pyramid,
): { pyramid: Pyramid; key: string; style?: Style }[] {
  const { frames, startYear, conditionsIn } = solution;
  const authors = baseline();
  const stable =
    look.outline === 'stable' && conditionsIn && stablePyramid(conditionsIn(time), now.width, now.male.length);
  const resized = ({ width, male, female }: Pyramid): Pyramid => ({
    width,
    male: scaled(male, total(now)),
    female: scaled(female, total(now)),
  });
  return [
    ...(look.outline === 'start' ? [{ pyramid: frames()[0].pyramid, key: words.number(startYear, 'year') }] : []),
    ...(stable ? [{ pyramid: resized(stable), key: words.t('stableShape') }] : []),
    ...(authors && time >= authors.startYear && time <= authors.endYear
      ? [
          {
            pyramid: pyramidIn(authors.frames(), time),
            key: words.t('authors'),
            style: { dash: DASHED, colour: colours.accent, width: 1.5 },
          },
        ]
      : []),
  ];
}

/** Men and women by age in one year, with an outline for comparison and one cohort picked out. */
export const pyramid: View = {
  timed: true,
  chart(scene) {
    const { solution, words, time, look } = scene;
    const { t } = words;
    const now = pyramidIn(solution.frames(), time);
    const { width } = now;
    const inShares = look.measure === 'shares';
    const factorFor = (one: Pyramid): number => (inShares ? 1 / (total(one) || 1) : solution.unit);
    const sides = (one: Pyramid): number[][] => [scaled(one.male, -factorFor(one)), scaled(one.female, factorFor(one))];
    const [men, women] = sides(now);
    const rungs = { from: 0, height: width };
    const others = comparisons(scene, now);
    // The axis fits every year, so that it holds still during play; unless some years would then be slivers.
    const widest = (one: Pyramid): number => Math.max(...one.male, ...one.female) * factorFor(one);
    const own = Math.max(widest(now), ...others.map((other) => widest(other.pyramid)));
    const reach = Math.max(
      own,
      Math.min(
        solution.frames().reduce((most, frame) => Math.max(most, widest(frame.pyramid)), 0),
        4 * own,
      ),
    );

    const followed = Math.floor((time - cohortOf(scene) - 0.5) / width);
    const only = (values: number[]): number[] =>
      values.map((value, x) => (x === followed && x < men.length - 1 ? value : 0));
    const youngest = solution.startYear - 1 + width * Math.ceil((cohortOf(scene) - solution.startYear + 1) / width);
    const born =
      width > 1
        ? t('born', { from: String(youngest - width + 1), to: String(youngest) })
        : t('bornIn', { year: String(youngest) });

    // An outline ends where it would be no more than a spike.
    const visible = (side: number[]): number[] => [
      ...side.slice(0, side.findLastIndex((count) => Math.abs(count) > reach / 300) + 1),
      0,
    ];
    const top = men.length * width;
    const marks: Mark[] = [
      bars(men, rungs, { colour: colours.male, opacity: 0.55 }),
      bars(women, rungs, { colour: colours.female, opacity: 0.55 }),
      bars(only(men), rungs, { colour: colours.male }),
      bars(only(women), rungs, { colour: colours.female, key: born }),
      ...others.flatMap(({ pyramid: other, key, style }) =>
        sides(other).map((side, i) =>
          outline(visible(side), { from: 0, height: other.width }, { ...style, key: i ? key : undefined }),
        ),
      ),
      note(t('male'), [[-reach, 0.92 * top]], { colour: colours.male, sides: [[1, 1]] }),
      note(t('female'), [[reach, 0.92 * top]], { colour: colours.female, sides: [[-1, 1]] }),
    ];
    const unit = inShares ? 'share' : 'count';
    const names = men.map(
      (_, x) => `${x * width}${x === men.length - 1 ? '+' : width > 1 ? `–${(x + 1) * width - 1}` : ''}`,
    );
    return plot({
      x: { label: t(inShares ? 'shareOfTotal' : 'people'), unit, mirrored: true, fit: [-reach, reach] },
      y: { label: t('age'), unit: 'age', domain: [0, top] },
      marks,
      table: tableOf([
        { label: t('age'), values: names },
        { label: t('male'), unit, colour: colours.male, values: men.map(Math.abs) },
        { label: t('female'), unit, colour: colours.female, values: women },
      ]),
      probe: { along: 'y', points: (x) => [men, women].map((side) => [side[x], (x + 0.5) * width]) },
    });
  },
};
