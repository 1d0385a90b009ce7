import { type Mark, line } from '../../../charts/marks.js';
import type { Point } from '../../../charts/types.js';
import { type LifeTable, aliveAt, dyingIn, groupAt } from '../../../models/life-table/table.js';
import { gompertzOf } from '../results.js';
import type { Scene, View } from '../solution.js';
import { ageText, ofOwnTable } from '../wording.js';
import { byAge } from './by-age.js';

/** mₓ: the deaths in a group over the years lived in it. Null where nobody is left. */
function deathRate(table: LifeTable, age: number): number | null {
  const group = groupAt(table, age);
  return aliveAt(table, age) ? dyingIn(table, group) / table.lived[group] : null;
}

/** With less than this, the risk would not double in a lifetime. */
const LEAST_SLOPE = 0.01;

function gompertzLine({ solution, time, words }: Scene): Mark[] {
  const law = gompertzOf(solution.at(time).own);
  if (!law || law.slope <= LEAST_SLOPE) return [];
  const ends = [law.from, law.to].map((age): Point => [age, Math.log(1000) + law.level + law.slope * age]);
  return [line(ends, { width: 1.25, opacity: 0.8, note: words.t('gompertz') })];
}

/** The death rate at each age, on a log scale. */
export const mortality: View = ofOwnTable({
  timed: true,
  controls: ['age'],
  chart: (scene) =>
    byAge(scene, {
      marks: () => gompertzLine(scene),
      y: { label: scene.words.t('deathRate'), log: true },
      valueAt(table, age) {
        const rate = deathRate(table, age);
        return rate && 1000 * rate;
      },
      isStepped: true,
    }),
  sentence(scene) {
    const { solution, time, words } = scene;
    const { age, at, span } = solution;
    const { table } = at(time).own;
    const rate = deathRate(table, age);
    if (rate === null) return words.t('sayNobody', { age: ageText(scene, age) });
    const ages = table.ages.filter((one) => one >= span[0] && one <= span[1]);
    const rates = ages.map((one) => deathRate(table, one) ?? Infinity);
    const least = Math.min(...rates);
    const text = (value: number): string => words.amount(value, 'perThousand');
    const isLeast = (one: number): boolean => one <= least * (1 + 1e-6);
    if (rates.every(isLeast)) return words.t('sayConstant', { rate: text(least) });
    const [now, safest] = [age, ages[rates.findIndex(isLeast)]].map((one) => ageText(scene, one));
    const { slope = 0, from = 0 } = gompertzOf(at(time).own) ?? {};
    const doubling =
      slope > LEAST_SLOPE && words.t('sayDoubling', { from, span: words.amount(Math.LN2 / slope, 'years') });
    return [words.t('sayRate', { age: now, rate: text(rate), least: text(least), safest }), doubling]
      .filter(Boolean)
      .join(' ');
  },
});
