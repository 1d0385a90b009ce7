import { type Series, lines } from '../../../charts/lines.js';
import { DASHED } from '../../../charts/marks.js';
import { colours } from '../../../figure/palette.js';
import { sizes } from '../../shared/sizes.js';
import { type View, startNote } from '../solution.js';

/** The population over time under β, beside the same start under β_cr. */
export const population: View = {
  note: startNote,
  chart({ solution, words }) {
    const { beta, run } = solution;
    const critical = solution.outlook().criticalFertility;
    const frames = run(beta);
    const series: Series[] = [
      {
        label: words.t('withBeta', { beta: words.number(beta, 'decimal') }),
        colour: colours.accent,
        width: 2.5,
        values: frames.map(({ logTotal }) => logTotal),
      },
    ];
    if (critical !== null) {
      const label = words.t('atReplacement', { beta: words.number(critical, 'decimal') });
      series.push({ label, dash: DASHED, values: run(critical).map(({ logTotal }) => logTotal) });
    }
    return lines({
      x: { label: words.t('time'), values: frames.map(({ time }) => time) },
      ...sizes({ label: words.t('size'), unit: 'share' }, series),
    });
  },
};
