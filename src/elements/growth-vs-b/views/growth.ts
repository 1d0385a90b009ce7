import { band, note } from '../../../charts/guides.js';
import { lines } from '../../../charts/lines.js';
import { DOTTED, type Mark, dots, line } from '../../../charts/marks.js';
import type { Point } from '../../../charts/types.js';
import { handle } from '../../../figure/handle.js';
import { colours } from '../../../figure/palette.js';
import { marked } from '../../../i18n/rich-text.js';
import { imitationSentence, longRunOf } from '../../shared/imitation/model.js';
import { thresholdRules } from '../../shared/imitation/threshold-lines.js';
import { type Scene, type View, imitationAxis } from '../solution.js';

function nameOfMark({ solution: { marks, regions }, words }: Scene, index: number): string {
  const name = regions && new Intl.DisplayNames(words.language, { type: 'region' }).of(regions[index]);
  return name ?? marks[index].label;
}

/** Each observed rate is a level line from the curve, if it meets it, to its name in the margin. */
function observations(scene: Scene): Mark[] {
  const { solution, words } = scene;
  return solution.marks.flatMap(({ growthRate, b }, i) => {
    const details = { label: nameOfMark(scene, i), rate: words.number(growthRate, 'rate') };
    const level = [b ?? 0, 1e4].map((x): Point => [x, growthRate]);
    return [
      line(level, { width: 0.75, opacity: 0.6, label: words.t(b === null ? 'unreachable' : 'mark', details) }),
      dots(b === null ? [] : level.slice(0, 1), { radius: 3.5 }),
    ];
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
        note(marked('*λ*₁'), [[run.b1 / 2, run.lambda1]], {
          sides: [
            [0, -1],
            [0, 1],
          ],
        }),
        note(marked('*λ*₂'), [[(run.b2 + x.values[x.values.length - 1]) / 2, run.lambda2]], { sides: [[0, -1]] }),
        ...handle(rates.b, run.growthRate),
        ...observations(scene),
      ],
      columns: marks.map(({ growthRate }, i) => ({
        label: nameOfMark(scene, i),
        unit: 'rate',
        isAside: true,
        at: () => growthRate,
      })),
      main: { line: 0, at: rates.b },
      drags: 'b',
    });
  },
  sentence: imitationSentence,
};
