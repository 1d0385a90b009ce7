import { stack } from '../../../charts/lines.js';
import { DASHED, rule } from '../../../charts/marks.js';
import { colours } from '../../../figure/palette.js';
import type { View } from '../solution.js';

/** The two kinds' shares over time. */
export const shares: View = {
  timed: true,
  chart({ solution: { frames, run, initialShare }, words, time }) {
    const { t } = words;
    const low = frames().map(({ lowFertilityShare }) => lowFertilityShare);
    const end = run().regime === 'partial' && initialShare % 1 ? run().lowFertilityShare : null;
    return stack({
      x: { label: t('time'), values: frames().map((frame) => frame.time) },
      y: { label: t('shareOfEveryone'), unit: 'share', domain: [0, 1] },
      series: [
        { label: t('low'), colour: colours.low, opacity: 0.58, values: low },
        { label: t('high'), colour: colours.high, opacity: 0.45, values: low.map((share) => 1 - share) },
      ],
      marks: [
        rule('y', end, { dash: DASHED, opacity: 1, note: t('longRun', { share: words.number(end, 'share') }) }),
        rule('x', time || null),
      ],
    });
  },
};
