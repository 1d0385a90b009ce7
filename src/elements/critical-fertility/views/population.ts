import { type Series, lines } from '../../../charts/lines.js';
import { DASHED } from '../../../charts/marks.js';
import { colours } from '../../../figure/palette.js';
import { isSteady } from '../../../i18n/words.js';
import { sizes } from '../../shared/counts/log-scale.js';
import { type Scene, type View, startNote } from '../solution.js';

function longRunSentence({ solution: { beta, outlook, hasMothers }, words }: Scene): string {
  const { criticalFertility: critical, growthRate, bounded } = outlook();
  if (critical === null) return words.t('sayNever');
  const details = {
    beta: words.number(beta, 'decimal'),
    critical: words.number(critical, 'decimal'),
    trend: words.logTrend(growthRate ?? 0),
  };
  if (growthRate === null) return words.t('sayNoBirths', details);
  if (!hasMothers()) return words.t('sayTooOld', details);
  if (isSteady(growthRate)) return words.t('sayAt', details);
  // Two numbers that round alike must not be said to differ.
  return words.t(details.beta === details.critical ? 'sayNear' : bounded ? 'sayBelow' : 'sayAbove', details);
}

/** A line that rises or falls more slowly than this, each year, looks level. */
const LEVEL = 5e-4;

/** Where the chart ends while momentum is still taking the population another way than its long run. */
function lagSentence({ solution: { frames, outlook, hasMothers }, words }: Scene): string | false {
  const [before, last] = frames().slice(-2);
  const slope = (last.logTotal - before.logTotal) / (last.time - before.time);
  const longRun = hasMothers() ? (outlook().growthRate ?? -1) : -1;
  const isAside = Math.abs(slope) > LEVEL && Math.sign(slope) * longRun < LEVEL / 5;
  return isAside && words.t(slope > 0 ? 'sayStillGrows' : 'sayStillShrinks', { year: words.number(last.time) });
}

/** The population over time under β, beside the same start under β_cr. */
export const population: View = {
  caveat: startNote,
  chart({ solution, words }) {
    const { beta } = solution;
    const critical = solution.outlook().criticalFertility;
    const frames = solution.frames();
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
      series.push({ label, dash: DASHED, values: solution.atReplacement().map(({ logTotal }) => logTotal) });
    }
    return lines({
      x: { label: words.t('time'), values: frames.map(({ time }) => time) },
      ...sizes({ label: words.t('size'), unit: 'share' }, series),
      main: { line: 0 },
    });
  },
  sentence: (scene) => [longRunSentence(scene), lagSentence(scene)].filter(Boolean).join(' '),
};
