import { stack } from '../../../charts/areas.js';
import { band } from '../../../charts/guides.js';
import { colours } from '../../../figure/palette.js';
import { sum, tabulate } from '../../../numerics/vectors.js';
import { type View, frameAt, swingSentence } from '../solution.js';

const AGES = 100;

/** Both kinds of family by age, played over time. */
export const ages: View = {
  timed: true,
  isSnapshot: true,
  chart({ solution, words: { t }, time }) {
    const { frames, width, imitation } = solution;
    const frame = frameAt(solution, time);
    const byYear = (classes: number[]): number[] =>
      tabulate(AGES, (age) => sum(classes.slice(age / width, (age + 1) / width)));
    // The axis fits the whole run, so that it holds still during play.
    const tallest =
      Math.max(...frames().map(({ high, low }) => Math.max(high[0] + low[0], high[40 / width] + low[40 / width]))) /
      width;
    const { imitatorAges, imitatedAges } = imitation;
    const same = String(imitatorAges) === String(imitatedAges);
    return stack({
      x: { label: t('age'), unit: 'age', values: tabulate(AGES, (age) => age), domain: [0, AGES] },
      y: { label: t('perYearOfAge'), unit: 'share', fit: [0, 1.1 * tallest] },
      series: [
        { label: t('low'), named: 'key', colour: colours.low, opacity: 0.58, values: byYear(frame.low) },
        { label: t('high'), named: 'key', colour: colours.high, opacity: 0.45, values: byYear(frame.high) },
      ],
      marks: [
        band(imitatorAges[0], imitatorAges[1], { note: t(same ? 'bothBands' : 'imitators') }),
        ...(same ? [] : [band(imitatedAges[0], imitatedAges[1], { note: t('imitated'), colour: colours.low })]),
      ],
    });
  },
  sentence(scene) {
    const { solution, words, time } = scene;
    const { high, low, lowFertilityShare, time: year } = frameAt(solution, time);
    const [newborns, everyone] = [low[0] / (high[0] + low[0]), lowFertilityShare].map((share) =>
      words.number(share, 'share'),
    );
    const now = words.t('sayByAge', { year: words.number(year), newborns, everyone });
    const end = solution.run().lowFertilityShare;
    const isHeading = end !== null && solution.initialShare > 0 && solution.initialShare < 1 && !swingSentence(scene);
    return isHeading ? `${now} ${words.t('sayHeading', { share: words.number(end, 'share') })}` : now;
  },
};
