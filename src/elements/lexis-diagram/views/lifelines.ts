import { region } from '../../../charts/areas.js';
import { band, rule } from '../../../charts/guides.js';
import { dots, line } from '../../../charts/marks.js';
import { plot } from '../../../charts/plot.js';
import { tableOf } from '../../../charts/table.js';
import type { Point } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import { luckOf } from '../../../models/luck.js';
import { tabulate } from '../../../numerics/vectors.js';
import { type Solution, type View, isOfBirths } from '../solution.js';
import { OF_YEAR, namesOf, yearAxis } from '../wording.js';

/** So many years, and as many ages, are drawn. */
const SIZE = 6;
const LIVES_IN_COHORT = 2;

/** A made-up person. */
interface Life {
  born: number;
  /** The ages at which she gives birth; or the one at which she dies. */
  events: number[];
}

/** The year and the age at which the drawing starts. The cohort meets the year in its middle. */
const cornerOf = ({ year, cohort }: Solution): Point => [year - 3, Math.max(year - cohort - 3, 0)];

/** The same cohort always has the same lives, so they stay put as the window moves over them. */
function livesOf(cohort: number, isBirths: boolean, fromAge: number): Life[] {
  return tabulate(LIVES_IN_COHORT, (i) => {
    const luck = luckOf(cohort, i);
    const born = cohort + (i + 0.15 + 0.7 * luck()) / LIVES_IN_COHORT;
    const ages = tabulate(isBirths ? 5 : 12, (k) => (isBirths ? 17 + 5 * k + 4 * luck() : 10 * (k + luck())));
    // Few deaths would show in so small a window, so those who died before it are left out for others.
    return { born, events: isBirths ? ages : ages.filter((age) => age > fromAge).slice(0, 1) };
  });
}

/** The diagram itself, close up: made-up lives, a year and a cohort. */
export const lifelines: View = {
  chart(scene) {
    const { solution, words } = scene;
    const { year, cohort } = solution;
    const [[left, bottom], isBirths] = [cornerOf(solution), isOfBirths(solution)];
    const [right, top] = [left + SIZE, bottom + SIZE];
    const lives = tabulate(2 * SIZE, (i) => livesOf(left - top + i, isBirths, bottom)).flat();
    const isSeen = ([when, age]: Point): boolean => when >= left && when <= right && age >= bottom && age <= top;
    const events = lives
      .flatMap(({ born, events: ages }) => ages.map((age): Point => [born + age, age]))
      .filter(isSeen);
    const lineOf = ({ born, events: [death = top] }: Life): Point[] =>
      [bottom, isBirths ? top : death].map((age) => [born + age, age]);
    const [ofYear, ofCohort] = namesOf(scene);
    const [x, y] = [yearAxis(scene), { label: words.t('age'), unit: 'age' as const, whole: true }];
    const corners: Point[] = [
      [cohort + bottom, bottom],
      [cohort + bottom + 1, bottom],
      [cohort + top + 1, top],
      [cohort + top, top],
    ];
    const crossing = lives.filter(({ born }) => isSeen([year + 0.5, year + 0.5 - born]));
    const alive = crossing.filter(({ born, events: [death = Infinity] }) => isBirths || born + death > year + 0.5);
    const points = alive.map(({ born }): Point => [year + 0.5, year + 0.5 - born]);
    const shown = [...points, ...events];
    return plot({
      x: { ...x, domain: [left, right] },
      y: { ...y, domain: [bottom, top] },
      marks: [
        band(year, year + 1, { colour: OF_YEAR.colour, opacity: 0.22, key: ofYear }),
        region(corners, { opacity: 0.16, key: ofCohort }),
        ...tabulate(SIZE + 1, (i) => rule('x', left + i, { opacity: 0.12 })),
        ...tabulate(SIZE + 1, (i) => rule('y', bottom + i, { opacity: 0.12 })),
        ...lives.map((life, i) => {
          const isOurs = Math.floor(life.born) === cohort;
          return line(lineOf(life), {
            width: isOurs ? 2 : 1,
            opacity: isOurs ? 1 : 0.55,
            key: i ? undefined : words.t('oneLife'),
          });
        }),
        dots(events, {
          colour: isBirths ? colours.births : undefined,
          key: words.t(isBirths ? 'oneBirth' : 'oneDeath'),
        }),
      ],
      table: tableOf([
        {
          label: words.t('event'),
          values: shown.map((_, i) => words.t(i < points.length ? 'oneLife' : isBirths ? 'oneBirth' : 'oneDeath')),
        },
        { ...x, values: shown.map(([when]) => when) },
        { ...y, values: shown.map(([, age]) => age) },
        { label: words.t('cohort'), unit: 'year', values: shown.map(([when, age]) => Math.floor(when - age)) },
      ]),
      probe: { along: 'both', points: (row) => [shown[row]] },
    });
  },
  caveat: ({ words }) => words.t('madeUpLives'),
  sentence({ solution: { year, cohort }, words: { t } }) {
    const details = { year: String(year), cohort: String(cohort), age: year - cohort, before: year - cohort - 1 };
    return `${t('sayLines')} ${t(year > cohort ? 'sayCrossing' : year === cohort ? 'sayBorn' : 'sayUnborn', details)}`;
  },
};
