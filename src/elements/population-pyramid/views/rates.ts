import { DOTTED } from '../../../charts/marks.js';
import { colours } from '../../../figure/palette.js';
import type { Step } from '../../../models/projection/cohort-component.js';
import { total } from '../../../models/projection/pyramid.js';
import { memoEach } from '../../../numerics/memo.js';
import { mapInSteps } from '../../../numerics/steps.js';
import { task } from '../../../numerics/task.js';
import type { Solution, View } from '../solution.js';
import { overTime } from './over-time.js';

const sizesIn = memoEach(({ start, steps }: Solution) =>
  task(() => mapInSteps([start(), ...steps().map(({ pyramid }) => pyramid)], total)),
);

/** For each step: some of its events, for each year lived in it. */
function ratesOf(solution: Solution, events: (step: Step) => number): number[] {
  const sizes = sizesIn(solution)();
  return solution.steps().map((step, i) => events(step) / ((solution.width * (sizes[i] + sizes[i + 1])) / 2));
}

/** Rates of growth that differ by less than this look alike when they are rounded. */
const ALIKE = 1e-4;

/** Births, deaths and migrants a year per 1,000 people. Not for observed history, which has only counts. */
export const rates: View = {
  timed: true,
  applies: ({ kind, startYear, endYear }) => kind !== 'observed' && endYear > startYear,
  chart(scene) {
    const { t } = scene.words;
    return overTime(scene, { label: t('yearlyRate'), unit: 'perThousand' }, (solution) => {
      const { steps, startYear, width } = solution;
      const perPerson = (event: 'births' | 'deaths' | 'migrants'): number[] => ratesOf(solution, (step) => step[event]);
      const migrants = perPerson('migrants');
      return {
        years: steps().map((_, i) => startYear + (i + 0.5) * width),
        series: [
          { label: t('births'), colour: colours.births, width: 2.5, values: perPerson('births') },
          { label: t('deaths'), values: perPerson('deaths') },
          ...(migrants.some(Boolean) ? [{ label: t('migrants'), dash: DOTTED, values: migrants }] : []),
        ],
      };
    });
  },
  sentence({ solution, words }) {
    const { startYear, width } = solution;
    // Once nobody is left, there is no rate.
    const growth = ratesOf(solution, ({ births, deaths, migrants }) => births - deaths + migrants);
    const known = growth.filter(Number.isFinite);
    const [least, most] = [Math.min(...known), Math.max(...known)];
    if (most - least < ALIKE) return words.t('sayThroughout', { trend: words.trend((least + most) / 2) });
    const rate = most > 0 ? most : least;
    const from = startYear + width * growth.indexOf(rate);
    const details = {
      from: words.number(from, 'year'),
      to: words.number(from + width, 'year'),
      rate: words.number(Math.abs(rate), 'rate'),
    };
    return words.t(most > 0 ? 'sayFastest' : 'sayNeverGrows', details);
  },
};
