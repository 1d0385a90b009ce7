import { note, rule } from '../../../charts/guides.js';
import { dots } from '../../../charts/marks.js';
import { plot } from '../../../charts/plot.js';
import { colours } from '../../../figure/palette.js';
import type { ExponentialSolution } from '../../../models/imitation/types.js';
import { real } from '../../../numerics/complex.js';
import type { View } from '../solution.js';

function verdictOn({ growthRate, otherEigenvalues }: ExponentialSolution): 'neutral' | 'stable' | 'unstable' {
  const lead = growthRate - otherEigenvalues[0].re;
  return Math.abs(lead) < 1e-12 ? 'neutral' : lead > 0 ? 'stable' : 'unstable';
}

/** The eigenvalues of each exponential solution, and whether it is stable. */
export const stability: View = {
  chart({ solution: { run }, words: { t } }) {
    const looks = {
      none: { name: t('high'), colour: colours.high, level: 2 },
      partial: { name: t('mixture'), colour: colours.accent, level: 1 },
      complete: { name: t('low'), colour: colours.low, level: 0 },
    };
    const rows = run.solutions.flatMap(({ regime, growthRate, otherEigenvalues }) =>
      [real(growthRate), ...otherEigenvalues].map((value) => ({ ...value, ...looks[regime] })),
    );
    const marks = run.solutions.flatMap((solution) => {
      const { regime, growthRate, otherEigenvalues } = solution;
      const { name, colour, level } = looks[regime];
      const verdict = t(verdictOn(solution));
      return [
        rule('y', level, { opacity: 0.2 }),
        dots([[growthRate, level]], { colour }),
        dots(
          otherEigenvalues.map(({ re }) => [re, level]),
          { colour, fill: false, radius: 6 },
        ),
        note(t('pair', { name, value: verdict }), [[growthRate, level]], {
          colour,
          sides: [
            [-1, -1],
            [0, -1],
          ],
          gaps: [12],
          width: 260,
        }),
      ];
    });
    return plot({
      x: { label: t('realPart'), unit: 'rate', fit: [0, ...rows.map(({ re }) => re)] },
      y: { label: '', hidden: true, domain: [-0.4, 2.6] },
      marks: [dots([], { key: t('ownRate') }), dots([], { key: t('otherEigenvalues'), fill: false }), ...marks],
      table: {
        columns: [
          { label: t('solution') },
          { label: t('realPart'), unit: 'rate' },
          { label: t('imaginaryPart'), unit: 'rate' },
        ],
        length: rows.length,
        row: (i) => [rows[i].name, rows[i].re, rows[i].im],
      },
      probe: { along: 'both', points: (i) => [[rows[i].re, rows[i].level]] },
    });
  },
  sentence({ solution: { run }, words }) {
    const stable = run.solutions.find((solution) => verdictOn(solution) === 'stable');
    if (!stable) return words.t('sayNoneStable');
    const name = words.t(({ none: 'high', partial: 'mixture', complete: 'low' } as const)[stable.regime]);
    return words.t('sayStable', { name, trend: words.logTrend(stable.growthRate) });
  },
};
