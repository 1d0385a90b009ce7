import { region } from '../../../charts/areas.js';
import { band } from '../../../charts/guides.js';
import { lines } from '../../../charts/lines.js';
import type { Point } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import { type System, fertilityAt } from '../../../models/critical-fertility/threshold.js';
import { survivors } from '../../../models/schedules/life-table.js';
import { ratesAt } from '../../../models/schedules/schedule.js';
import { evenly } from '../../../numerics/vectors.js';
import { type View, lastFertileAge, shareBorn } from '../solution.js';

const endOfBirths = ({ patterns }: System): number => Math.max(...patterns.map(lastFertileAge));

/** Survival and births by age, with the births that early death takes away. Shi's third remark is the grey band. */
export const schedules: View = {
  chart({ solution: { system, beta }, words: { t } }) {
    const ages = evenly(0, 100, 100);
    const alive = survivors(system.mortality, ages);
    const rates = ratesAt(fertilityAt(system, beta), ages);
    const births = rates.map((rate, x) => rate * alive[x]);
    const lastFertile = endOfBirths(system);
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
  sentence({ solution, words }) {
    const age = endOfBirths(solution.system);
    const [alive] = survivors(solution.system.mortality, [age]);
    const [reaching, lost] = [alive, 1 - shareBorn(solution)].map((share) => words.number(share, 'share'));
    return words.t('sayLost', { reaching, age: words.number(age), lost });
  },
};
