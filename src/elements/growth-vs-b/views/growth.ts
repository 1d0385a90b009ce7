import { lines } from '../../../charts/lines.js';
import { DASHED, DOTTED, type Mark, band, dots, rule } from '../../../charts/marks.js';
import { colours } from '../../../widget/palette.js';
import { handle } from '../../shared/handle.js';
import { longRunOf } from '../../shared/imitation/model.js';
import { thresholdRules } from '../../shared/thresholds.js';
import { type Scene, type View, imitationAxis } from '../solution.js';

function observations({ solution: { marks, regions }, words }: Scene): Mark[] {
  const names = regions && new Intl.DisplayNames(words.language, { type: 'region' });
  return marks.map(({ label, growthRate, b }, i) => {
    const details = { label: (regions?.[i] && names?.of(regions[i])) ?? label, rate: words.number(growthRate, 'rate') };
    if (b === null) return rule('y', growthRate, { dash: DASHED, note: words.t('unreachable', details) });
    return dots([[b, growthRate]], { radius: 3.5, note: words.t('mark', details) });
  });
}

/** Long-run growth against b, which is dragged on the chart: the paper's figure 1. */
export const growth: View = {
  chart(scene) {
    const { t } = scene.words;
    const { rates, run, marks } = scene.solution;
    const x = imitationAxis(scene);
    const runs = x.values.map((b) => longRunOf({ ...rates, b }));
    const observed = [run.lambda1, run.lambda2, ...marks.map(({ growthRate }) => growthRate)];
    const [low, high] = [Math.min(...observed), Math.max(...observed)];
    return lines({
      x,
      y: { label: t('growthRate'), unit: 'rate', fit: [low - 0.2 * (high - low), high + 0.25 * (high - low)] },
      series: [
        { label: t('lambda'), named: 'key', width: 2.5, values: runs.map(({ growthRate }) => growthRate) },
        { label: t('mu1'), named: 'key', colour: colours.high, dash: DOTTED, values: runs.map(({ mu1 }) => mu1) },
        { label: t('mu2'), named: 'key', colour: colours.low, dash: '1 4 6 4', values: runs.map(({ mu2 }) => mu2) },
      ],
      marks: [
        band(0, run.b1, { note: t('zoneNone'), colour: colours.high }),
        band(run.b1, run.b2, { note: t('zonePartial'), opacity: 0 }),
        band(run.b2, Infinity, { note: t('zoneComplete'), colour: colours.low }),
        ...thresholdRules(run),
        ...handle(rates.b, run.growthRate),
        ...observations(scene),
      ],
      drags: 'b',
    });
  },
};
