import { region } from '../../../charts/areas.js';
import { type Series, lines } from '../../../charts/lines.js';
import { DASHED } from '../../../charts/marks.js';
import type { Point } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import { indexIn, ratesFor } from '../../../models/forecast/lee-carter.js';
import type { Period } from '../../../models/lexis/surface.js';
import type { Scene, View } from '../solution.js';

const heightOf = (rate: number): number | null => (rate > 0 ? Math.log(1000 * rate) : null);

/** Each group's rate in the year, as a share of that in the last year of the fit. */
function changesOf({ solution: { fit, year } }: Scene): number[] {
  const moved = indexIn(fit, year).k - fit.kt[fit.kt.length - 1];
  return fit.bx.map((share) => Math.exp(share * moved));
}

/** The death rates by age that are forecast, beside the last that were fitted, and any that were observed in the year. */
export const rates: View = {
  chart({ solution: { source, observed, fit, year }, words }) {
    const { ages, periods } = fit;
    const middles = ages.map((age, i) => (age + (source.surface.ages[i + 1] ?? source.surface.end)) / 2);
    const { k, margin } = indexIn(fit, year);
    const edge = (value: number): Point[] => ratesFor(fit, value).map((rate, i) => [middles[i], heightOf(rate) ?? NaN]);
    const seen = (period: Period): Series => ({
      label: words.t('observedIn', { year: String(period.from) }),
      named: 'key',
      values: ages.map((_, i) => heightOf(period.rates[i])),
    });
    const [last, colour] = [periods[periods.length - 1], colours.accent];
    const same = observed.filter((period) => period !== last && period.from <= year && year < period.to);
    const limits = [...edge(k - margin), ...edge(k + margin).reverse()];
    const series: Series[] = [
      {
        label: words.t('modelIn', { year: String(year) }),
        named: 'key',
        colour,
        width: 2.25,
        values: ratesFor(fit, k).map(heightOf),
      },
      { ...seen(last), dash: DASHED, width: 1.5 },
      ...same.map((period) => ({ ...seen(period), width: 1 })),
    ];
    return lines({
      x: {
        label: words.t('age'),
        unit: 'age',
        values: middles,
        domain: [0, 5 * Math.ceil(middles[ages.length - 1] / 5)],
      },
      y: {
        label: words.t('deathRate'),
        log: true,
        fit: [...limits.map(([, height]) => height), ...series.flatMap(({ values }) => values)],
      },
      series,
      under: [region(limits, { colour, opacity: 0.2, key: words.t('limits') })],
      main: { line: 0 },
    });
  },
  sentence(scene) {
    const [{ solution, words }, changes] = [scene, changesOf(scene)];
    const { fit, year } = solution;
    if (Number.isNaN(changes[0])) return words.t('sayTooEarly', { year: String(year) });
    const [least, most] = [Math.min(...changes), Math.max(...changes)].map((share) => words.number(share, 'share'));
    return words.t('sayRates', {
      year: String(year),
      last: String(fit.periods[fit.periods.length - 1].from),
      least,
      most,
    });
  },
};
