import { lines } from '../../../charts/lines.js';
import { DOTTED } from '../../../charts/marks.js';
import { colours } from '../../../figure/palette.js';
import { type View, timeAxis } from '../solution.js';

/** The number of people in each kind of family, on a log scale. */
export const population: View = {
  chart(scene) {
    const { t } = scene.words;
    const path = scene.solution.path();
    const totals = path.map(({ logTotal }) => logTotal);
    const overflows = totals.some((log) => Math.abs(log) > 700);
    return lines({
      x: timeAxis(scene),
      y: { label: t('people'), unit: 'count', log: true },
      series: [
        { label: t('high'), colour: colours.high, values: path.map(({ logKinds }) => logKinds[0]) },
        { label: t('low'), colour: colours.low, values: path.map(({ logKinds }) => logKinds[1]) },
        { label: t('everyone'), dash: DOTTED, values: totals },
      ],
      columns: overflows ? [{ label: `log₁₀ ${t('everyone')}`, at: (row) => totals[row] / Math.LN10 }] : [],
    });
  },
};
