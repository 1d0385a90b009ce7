import { lines } from '../../../charts/lines.js';
import { DASHED } from '../../../charts/marks.js';
import { colours } from '../../../figure/palette.js';
import { dot } from '../../../numerics/vectors.js';
import { type View, timeAxis } from '../solution.js';

/** Births, deaths and growth per 1,000 people. With one class there is only growth. */
export const rates: View = {
  chart(scene) {
    const { t } = scene.words;
    const {
      rates: { a1, a2, m, r1, r2 },
      hasAges,
      path,
    } = scene.solution;
    const averaged = (byClass: number[]): number[] => path().map(({ shares }) => dot(shares, byClass));
    const growth = {
      label: t('growth'),
      colour: colours.accent,
      values: averaged(hasAges ? [-m, a1 - m, -m, a2 - m] : [r1, r2]),
    };
    const vital = [
      { label: t('births'), colour: colours.births, values: averaged([0, a1, 0, a2]) },
      { label: t('deaths'), dash: DASHED, values: path().map(() => m) },
    ];
    return lines({
      x: timeAxis(scene),
      y: { label: t('yearlyRate'), unit: 'perThousand' },
      series: hasAges ? [...vital, growth] : [growth],
    });
  },
};
