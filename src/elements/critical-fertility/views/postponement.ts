import { lines } from '../../../charts/lines.js';
import { DASHED, DOTTED } from '../../../charts/marks.js';
import { colours } from '../../../figure/palette.js';
import { criticalFertility } from '../../../models/critical-fertility/threshold.js';
import type { Schedule } from '../../../models/schedules/schedule.js';
import { evenly } from '../../../numerics/vectors.js';
import type { View } from '../solution.js';

const LONGEST_DELAY = 10;

const later = ({ ages, rates }: Schedule, years: number): Schedule => ({ ages: ages.map((age) => age + years), rates });

/** β_cr as births are put off: Shi's first two remarks. */
export const postponement: View = {
  headline: 'criticalFertility',
  chart({ solution: { system }, words: { t } }) {
    const [first, ...others] = system.patterns;
    const rest = others.length ? others : [first];
    const delays = evenly(0, LONGEST_DELAY, 20);
    const criticalWith = (patterns: (delay: number) => Schedule[]): (number | null)[] =>
      delays.map((delay) => criticalFertility({ ...system, patterns: patterns(delay) }));
    const series = [
      {
        label: t('allLater'),
        colour: colours.births,
        values: criticalWith((delay) => system.patterns.map((h) => later(h, delay))),
      },
      {
        label: t('someLater'),
        colour: colours.births,
        dash: DASHED,
        values: criticalWith((delay) => [first, ...rest.map((h) => later(h, delay))]),
      },
      { label: t('onePattern'), dash: DOTTED, values: criticalWith(() => [first]) },
    ];
    const all = series.flatMap(({ values }) => values);
    return lines({
      x: { label: t('delay'), unit: 'years', values: delays },
      y: { label: t('criticalFertility'), unit: 'factor', fit: [...all, (all.at(-1) ?? 0) - 0.002] },
      series,
      main: { line: 0, label: t('allLater') },
    });
  },
  sentence({ solution: { system, outlook }, words }) {
    const now = outlook().criticalFertility;
    const then = criticalFertility({ ...system, patterns: system.patterns.map((h) => later(h, LONGEST_DELAY)) });
    if (now === null) return words.t('sayNever');
    const [from, to] = [now, then].map((children) => words.number(children, 'factor'));
    return words.t(then === null ? 'sayLaterNever' : 'sayLater', { from, to, years: LONGEST_DELAY });
  },
};
