import { colours } from '../../../figure/palette.js';
import { largest } from '../results.js';
import type { Frame } from '../course.js';
import { type View, isNominal } from '../solution.js';
import { overTime } from './over-time.js';

/** The total over the years. */
export const population: View = {
  timed: true,
  headline: 'finalPopulation',
  applies: ({ areShares, kind, frames }) => !areShares && (kind !== 'observed' || frames().length > 1),
  chart: (scene) =>
    overTime(
      scene,
      { label: scene.words.t('people'), unit: 'count' },
      ({ frames, unit }) => ({
        years: frames().map(({ year }) => year),
        series: [
          {
            label: scene.words.t('population'),
            colour: colours.accent,
            width: 2.5,
            values: frames().map(({ people }) => unit * people),
          },
        ],
      }),
      { line: 0 },
    ),
  sentence({ solution, words }) {
    const { frames, unit } = solution;
    const [first, peak, last] = [frames()[0], largest(frames()), frames().slice(-1)[0]];
    const about = ({ year, people }: Frame): Record<string, string> => ({
      year: words.number(year, 'year'),
      people: words.number(unit * people, 'count'),
    });
    const [from, to] = [about(first), about(last)];
    if (isNominal(solution))
      return words.t('sayRelative', {
        year: to.year,
        first: from.year,
        share: words.number(last.people / first.people, 'share'),
      });
    const span = words.t('saySpan', { from: from.people, first: from.year, to: to.people, last: to.year });
    return peak === first || peak === last ? span : `${span} ${words.t('sayItPeaks', about(peak))}`;
  },
};
