import { lines } from '../../../charts/lines.js';
import { DOTTED } from '../../../charts/marks.js';
import { colours } from '../../../figure/palette.js';
import { isSteady } from '../../../i18n/words.js';
import { findLastIndex } from '../../../runtime/arrays.js';
import { type View, endsOf, growthOf, timeAxis } from '../solution.js';

/** The number of people in each kind of family, on a log scale. */
export const population: View = {
  headline: 'growthRate',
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
      main: { line: 2, label: t('everyone') },
      columns: overflows ? [{ label: `log₁₀ ${t('everyone')}`, at: (row) => totals[row] / Math.LN10 }] : [],
    });
  },
  sentence({ solution, words }) {
    const path = solution.path();
    const leaders = path.map(({ logKinds: [high, low] }) =>
      Math.abs(high - low) < 1e-9 ? undefined : high > low ? 'high' : 'low',
    );
    const [, leader] = endsOf(leaders);
    const since = findLastIndex(leaders, (one) => one !== leader) + 1;
    const year = words.number(since ? Math.ceil(path[since].time) : solution.years);
    const rate = growthOf(solution);
    const years = Number((Math.LN2 / Math.abs(rate)).toPrecision(3));
    const pace = words.t(isSteady(rate) ? 'saySteady' : rate > 0 ? 'sayDoubles' : 'sayHalves', { years });
    return leader ? `${words.t(since ? `sayOvertakes.${leader}` : `sayLeads.${leader}`, { year })} ${pace}` : pace;
  },
};
