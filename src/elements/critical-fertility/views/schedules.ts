import { lines } from '../../../charts/lines.js';
import { band, region } from '../../../charts/marks.js';
import type { Point } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import { fertilityAt } from '../../../models/critical-fertility/threshold.js';
import { survivors } from '../../../models/schedules/life-table.js';
import { ratesAt } from '../../../models/schedules/schedule.js';
import { evenly } from '../../../numerics/vectors.js';
import type { View } from '../solution.js';

/** Survival and births by age, with the births that early death takes away. Shi's third remark is the grey band. */
export const schedules: View = {
  chart({ solution: { system, beta }, words: { t } }) {
    const ages = evenly(0, 100, 100);
    const alive = survivors(system.mortality, ages);
    const rates = ratesAt(fertilityAt(system, beta), ages);
    const births = rates.map((rate, x) => rate * alive[x]);
    const lastFertile = Math.max(
      ...system.patterns.map((pattern) => pattern.ages[pattern.rates.findLastIndex(Boolean) + 1]),
    );
    const curve = (values: number[]): Point[] => ages.map((age, x) => [age, values[x]]);
    return lines({
      x: { label: t('age'), unit: 'age', values: ages },
      y: { label: t('perGirl'), unit: 'share', domain: [0, 1] },
      series: [
        { label: t('alive'), named: 'key', width: 2.5, values: alive },
        { label: t('birthsAYear'), named: 'key', colour: colours.births, values: births },
      ],
      marks: [
        band(lastFertile, Infinity, { key: t('tooLate'), opacity: 0.09 }),
        region(curve(births), { colour: colours.births, opacity: 0.15 }),
        region([...curve(rates), ...curve(births).reverse()], { opacity: 0.45, key: t('lost') }),
      ],
      columns: [{ label: t('lost'), unit: 'share', at: (x) => rates[x] - births[x] }],
    });
  },
};
