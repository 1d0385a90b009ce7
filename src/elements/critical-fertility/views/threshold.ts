import { band, rule } from '../../../charts/guides.js';
import { lines } from '../../../charts/lines.js';
import { handle } from '../../../figure/handle.js';
import { colours } from '../../../figure/palette.js';
import { marked } from '../../../i18n/rich-text.js';
import { outlook } from '../../../models/critical-fertility/threshold.js';
import { evenly } from '../../../numerics/vectors.js';
import type { View } from '../solution.js';

/** Long-run growth against β, which is dragged on the chart. */
export const threshold: View = {
  chart({ solution, words, look }) {
    const { t } = words;
    const { system, beta } = solution;
    const { criticalFertility: critical, growthRate } = solution.outlook();
    const [from, to] = (look.betaRange as number[] | undefined) ?? [0, Math.max(8, Math.ceil(critical ?? 0) + 1)];
    const betas = evenly(Math.max(Math.min(from, beta), 0), Math.max(to, beta), 40);
    const rates = betas.map((children) => outlook(system, children).growthRate);
    return lines({
      x: { label: t('beta'), values: betas },
      // Growth falls without limit as β nears 0, so the first few points are left to run off the chart.
      y: { label: t('growthRate'), unit: 'rate', fit: [0, ...rates.slice(3), growthRate] },
      series: [{ label: t('growthRate'), named: 'none', width: 2.5, values: rates }],
      marks: [
        band(-1, critical ?? Infinity, { note: t('shrinking'), opacity: 0 }),
        band(critical ?? Infinity, Infinity, { note: t('growing'), colour: colours.births }),
        rule('y', 0),
        rule('x', critical, { note: `${marked('*β*~cr~')} = ${words.number(critical, 'decimal')}` }),
        ...handle(beta, growthRate),
      ],
      main: { line: 0, at: beta },
      drags: 'beta',
    });
  },
  sentence({ solution: { beta, outlook }, words }) {
    const { criticalFertility: critical, growthRate } = outlook();
    if (critical === null) return words.t('sayNever');
    const gap = Math.abs(beta - critical);
    const details = {
      beta: words.number(beta, 'decimal'),
      gap: words.number(gap, 'decimal'),
      critical: words.number(critical, 'decimal'),
    };
    const key =
      growthRate === null
        ? 'sayNoBirths'
        : gap < 0.005
          ? 'sayGap.none'
          : beta > critical
            ? 'sayGap.over'
            : 'sayGap.under';
    return words.t(key, { ...details, trend: words.logTrend(growthRate ?? 0) });
  },
};
