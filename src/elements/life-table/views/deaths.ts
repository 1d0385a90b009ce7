import { tickStep } from 'd3-array';
import { region } from '../../../charts/areas.js';
import { band, rule } from '../../../charts/guides.js';
import { type LifeTable, aliveAt, dyingIn, endOfGroup, groupAt } from '../../../models/life-table/table.js';
import { sum } from '../../../numerics/vectors.js';
import { type Solution, type View, coversLife } from '../solution.js';
import { durationText, namesOf, ofOwnTable } from '../wording.js';
import { byAge, under } from './by-age.js';

/** How far from the life expectancy a death still counts as near it: five years, for people. */
const reachOf = ({ span }: Solution): number => tickStep(0, span[1], 25);

/** The share of newborns who die per year of age. A closed group's are spread evenly over it. */
function density(table: LifeTable, age: number): number {
  const group = groupAt(table, age);
  const end = endOfGroup(table, group);
  if (end < Infinity) return age < end ? dyingIn(table, group) / (end - table.ages[group]) : 0;
  return table.alive[group] && (aliveAt(table, age) * table.alive[group]) / table.lived[group];
}

/** The ages at death, round their mean. */
export const deaths: View = ofOwnTable({
  timed: true,
  applies: coversLife,
  chart(scene) {
    const { solution, time, words } = scene;
    const [mean, reach] = [sum(solution.at(time).own.table.lived), reachOf(solution)];
    return byAge(scene, {
      y: { label: words.t('dyingAtAge'), unit: 'share' },
      valueAt: density,
      isStepped: true,
      isStill: true,
      marks: (points) => [
        band(mean - reach, mean + reach, { opacity: 0.08 }),
        region(under(points, 0), { colour: namesOf(scene)[0].colour, opacity: 0.25 }),
        rule('x', mean, { note: words.t('lifeExpectancy'), dash: '3 3', headed: true }),
      ],
    });
  },
  sentence(scene) {
    const { solution, time, words } = scene;
    const { table } = solution.at(time).own;
    const [mean, reach] = [sum(table.lived), reachOf(solution)];
    const [reaching, passing] = [aliveAt(table, Math.max(mean - reach, 0)), aliveAt(table, mean + reach)];
    const [near, before, after] = [reaching - passing, 1 - reaching, passing].map((one) => words.number(one, 'share'));
    return words.t('saySpread', {
      mean: durationText(scene, mean),
      reach: durationText(scene, reach, 'years'),
      near,
      before,
      after,
    });
  },
});
