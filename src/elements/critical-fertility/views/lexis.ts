import { DASHED, line } from '../../../charts/marks.js';
import { plot } from '../../../charts/plot.js';
import { shading } from '../../../charts/shading.js';
import { colours } from '../../../figure/palette.js';
import { medianAge } from '../../../models/projection/pyramid.js';
import { type View, startNote } from '../solution.js';

const AGES = 100;

/** The open class never quite empties. Less than this is left of even ten billion people. */
const NOBODY = Math.log(1e-10);

/** Shares by age and time: the Lexis surface, on which the characteristics are diagonals. */
export const lexis: View = {
  caveat: startNote,
  chart({ solution: { frames: framesOf, years }, words }) {
    const { t } = words;
    const frames = framesOf();
    const largest = Math.max(...frames.map(({ shares }) => Math.max(...shares.slice(0, AGES))));
    const cell = (i: number): [time: number, age: number, share: number] => {
      const [{ time, shares }, age] = [frames[i % frames.length], Math.floor(i / frames.length)];
      return [time, age, shares[age]];
    };
    return plot({
      x: { label: t('time'), domain: [0, years] },
      y: { label: t('age'), unit: 'age', domain: [0, AGES] },
      marks: [
        ...shading({
          columns: frames.length - 1,
          rows: AGES,
          corner: (column, age) => [frames[column].time, age],
          value: (column, age) => frames[column].shares[age],
          most: largest,
          describe: (share) => words.exact(share, 'share'),
          colour: colours.accent,
        }),
        line(
          [
            [0, 0],
            [AGES, AGES],
          ],
          { dash: DASHED, width: 1.25, key: t('firstCohort') },
        ),
      ],
      table: {
        columns: [{ label: t('time') }, { label: t('age') }, { label: t('people'), unit: 'share' }],
        length: frames.length * AGES,
        row: cell,
      },
      probe: { along: 'both', rowsUp: frames.length, points: (i) => [[cell(i)[0], cell(i)[1] + 0.5]] },
    });
  },
  sentence({ solution: { frames, years, beta }, words }) {
    const [from, to] = [frames()[0], frames().slice(-1)[0]].map(({ shares }) =>
      medianAge({ width: 1, female: shares, male: shares.map(() => 0) }),
    );
    const year = words.number(years);
    const open = frames()[0].shares.length - 1;
    // The last class holds all who are that old or older.
    const ageText = (age: number | null): string => (Number(age) > open ? `${words.number(open)}+` : words.number(age));
    return to === null || (beta === 0 && frames().slice(-1)[0].logTotal < NOBODY)
      ? words.t('sayGone', { year })
      : words.t('sayMedian', { from: ageText(from), to: ageText(to), year });
  },
};
