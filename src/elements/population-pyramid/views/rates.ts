import { DOTTED } from '../../../charts/marks.js';
import { colours } from '../../../figure/palette.js';
import type { Step } from '../../../models/projection/cohort-component.js';
import { type Course, type Frame, hasSteps } from '../course.js';
import type { View } from '../solution.js';
import { overTime } from './over-time.js';

/** The frames at which the steps start and end. The last step may be cut short by the end year. */
function boundsOf({ frames, firstStep, width, isWholeSteps }: Course): Frame[] {
  return frames().filter(
    ({ year }, i, all) =>
      (year >= firstStep && (year - firstStep) % width === 0) || (!isWholeSteps && i === all.length - 1),
  );
}

/** For each step: some of its events, for each year lived in it. */
function ratesOf(course: Course, events: (step: Step) => number): number[] {
  const bounds = boundsOf(course);
  return course.steps().map((step, i) => events(step) / course.width / ((bounds[i].people + bounds[i + 1].people) / 2));
}

/** Rates of growth that differ by less than this look alike when they are rounded. */
const ALIKE = 1e-4;

/** Births, deaths and migrants a year per 1,000 people. Not for observed history, which has only counts. */
export const rates: View = {
  timed: true,
  applies: hasSteps,
  chart(scene) {
    const { t } = scene.words;
    return overTime(scene, { label: t('yearlyRate'), unit: 'perThousand' }, (solution) => {
      const frames = boundsOf(solution);
      const perPerson = (event: 'births' | 'deaths' | 'migrants'): number[] => ratesOf(solution, (step) => step[event]);
      const migrants = perPerson('migrants');
      return {
        years: frames.slice(1).map(({ year }, i) => (frames[i].year + year) / 2),
        series: [
          { label: t('births'), colour: colours.births, width: 2.5, values: perPerson('births') },
          { label: t('deaths'), values: perPerson('deaths') },
          ...(migrants.some(Boolean) ? [{ label: t('migrants'), dash: DOTTED, values: migrants }] : []),
        ],
      };
    });
  },
  sentence({ solution, words }) {
    // Once nobody is left, there is no rate.
    const growth = ratesOf(solution, ({ births, deaths, migrants }) => births - deaths + migrants);
    const known = growth.filter(Number.isFinite);
    const [least, most] = [Math.min(...known), Math.max(...known)];
    if (most - least < ALIKE) return words.t('sayThroughout', { trend: words.trend((least + most) / 2) });
    const rate = most > 0 ? most : least;
    const [from, to] = boundsOf(solution).slice(growth.indexOf(rate));
    const details = {
      from: words.number(from.year, 'year'),
      to: words.number(to.year, 'year'),
      rate: words.number(Math.abs(rate), 'rate'),
    };
    return words.t(most > 0 ? 'sayFastest' : 'sayNeverGrows', details);
  },
};
