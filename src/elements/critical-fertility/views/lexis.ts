import { plot } from '../../../charts/plot.js';
import { shading } from '../../../charts/shading.js';
import { colours } from '../../../widget/palette.js';
import type { View } from '../solution.js';

const AGES = 100;

/** People by age and time: the Lexis surface, on which the characteristics are diagonals. */
export const lexis: View = {
  chart({ solution: { run, beta, years }, words }) {
    const frames = run(beta);
    const peaks = frames.map(({ shares, logTotal }) => logTotal + Math.log(Math.max(...shares.slice(0, AGES))));
    const highest = Math.max(...peaks);
    const scales = frames.map(({ logTotal }) => Math.exp(logTotal - highest));
    const depth = (column: number, age: number): number => frames[column].shares[age] * scales[column] || 0;
    return plot({
      x: { label: words.t('time'), domain: [0, years] },
      y: { label: words.t('age'), unit: 'years', domain: [0, AGES] },
      marks: shading({
        columns: frames.length - 1,
        rows: AGES,
        corner: (column, age) => [frames[column].time, age],
        depth,
        describe: (share) => words.number(share, 'share'),
        colour: colours.accent,
      }),
      table: {
        columns: [{ label: words.t('time') }, { label: words.t('age') }, { label: words.t('people'), unit: 'share' }],
        length: frames.length * AGES,
        row: (i) => [
          frames[i % frames.length].time,
          Math.floor(i / frames.length),
          depth(i % frames.length, Math.floor(i / frames.length)),
        ],
      },
      probe: {
        along: 'both',
        rowsUp: frames.length,
        points: (i) => [[frames[i % frames.length].time, Math.floor(i / frames.length) + 0.5]],
      },
    });
  },
};
