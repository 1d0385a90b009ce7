import { lines } from '../../../charts/lines.js';
import { DASHED } from '../../../charts/marks.js';
import { colours } from '../../../figure/palette.js';
import { dot } from '../../../numerics/vectors.js';
import { type Solution, type View, endsOf, timeAxis } from '../solution.js';

const averaged = ({ path }: Solution, byClass: number[]): number[] => path().map(({ shares }) => dot(shares, byClass));

/** Births, deaths and growth per 1,000 people. With one class there is only growth. */
export const rates: View = {
  chart(scene) {
    const { t } = scene.words;
    const {
      rates: { a1, a2, m, r1, r2 },
      hasAges,
      path,
    } = scene.solution;
    const growth = {
      label: t('growth'),
      colour: colours.accent,
      values: averaged(scene.solution, hasAges ? [-m, a1 - m, -m, a2 - m] : [r1, r2]),
    };
    const vital = [
      { label: t('births'), colour: colours.births, values: averaged(scene.solution, [0, a1, 0, a2]) },
      { label: t('deaths'), dash: DASHED, values: path().map(() => m) },
    ];
    return lines({
      x: timeAxis(scene),
      y: { label: t('yearlyRate'), unit: 'perThousand' },
      series: hasAges ? [...vital, growth] : [growth],
      main: { line: 0, label: t(hasAges ? 'births' : 'growth') },
    });
  },
  sentence({ solution, words }) {
    const { a1, a2, m, r1, r2 } = solution.rates;
    const perThousand = (rate: number): string => words.number(rate, 'perThousand');
    const [from, to] = endsOf(averaged(solution, solution.hasAges ? [0, a1, 0, a2] : [r1, r2])).map(perThousand);
    return words.t(solution.hasAges ? 'sayBirths' : 'sayGrowth', {
      from,
      to,
      deaths: perThousand(m),
      year: words.number(solution.years),
    });
  },
};
