import { lines } from '../../../charts/lines.js';
import { colours } from '../../../figure/palette.js';
import { lyapunov as logFunctions } from '../../../models/imitation/two-class.js';
import { type View, endsOf, onlyKind, timeAxis } from '../solution.js';

/** The paper's functions V and W, which never rise. Only with two classes. */
export const lyapunov: View = {
  applies: ({ hasAges }) => hasAges,
  chart(scene) {
    const { t } = scene.words;
    const logs = scene.solution.path().map((state) => logFunctions(scene.solution.rates, state));
    return lines({
      x: timeAxis(scene),
      y: { label: t('ofStart'), log: true },
      series: [
        { label: t('v'), colour: colours.high, values: logs.map(({ logV }) => logV - logs[0].logV) },
        { label: t('w'), colour: colours.low, values: logs.map(({ logW }) => logW - logs[0].logW) },
      ],
    });
  },
  sentence({ solution, words }) {
    const [first, last] = endsOf(solution.path()).map((state) => logFunctions(solution.rates, state));
    if (onlyKind(solution)) return words.t('sayNeverRises');
    const [v, w] = (['logV', 'logW'] as const).map((name) =>
      words.number(Math.max(Math.exp(last[name] - first[name]), Number.MIN_VALUE), 'share'),
    );
    return `${words.t('sayNeverRises')} ${words.t('sayFallen', { v, w, year: words.number(solution.years) })}`;
  },
};
