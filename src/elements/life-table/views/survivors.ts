import { region } from '../../../charts/areas.js';
import { rule } from '../../../charts/guides.js';
import { colours } from '../../../figure/palette.js';
import { remainingYears } from '../../../models/life-table/measures.js';
import { aliveAt } from '../../../models/life-table/table.js';
import { sum } from '../../../numerics/vectors.js';
import { type View, coversOldAge } from '../solution.js';
import { ageText, durationText, namesOf, ofOwnTable } from '../wording.js';
import { byAge, under } from './by-age.js';

const roundedAge = (age: number): number => (age < 100 ? Number(age.toPrecision(3)) : Math.round(age));

/** The share still alive at each age, which is dragged on the chart. */
export const survivors: View = ofOwnTable({
  timed: true,
  controls: ['age', 'scale'],
  chart(scene) {
    const { solution, time, words, look } = scene;
    const { own, unaltered, other } = solution.at(time);
    const { age } = solution;
    const log = look.scale === 'log' || (look.scale === 'auto' && unaltered.table.alive[1] < 0.01);
    const mean = own.known || other ? null : sum(own.table.lived);
    const colour = other ? namesOf(scene)[0].colour : colours.accent;
    // The very last survivors of a table of people would take up most of a log scale.
    const reach = log && own.isHuman ? { domain: [Math.log(1e-3), 0.1] as const } : {};
    return byAge(scene, {
      y: { label: words.t('stillAlive'), unit: 'share', log, ...(log ? reach : { domain: [0, 1] }) },
      valueAt: aliveAt,
      isCoarse: log,
      marks: (points) => [
        region(log ? [] : under([[age, aliveAt(own.table, age)], ...points.filter(([x]) => x > age)], age), {
          colour,
          opacity: 0.13,
        }),
        rule('x', mean, { note: words.t('lifeExpectancy'), dash: '3 3', headed: true }),
      ],
    });
  },
  sentence(scene) {
    const { solution, time, words } = scene;
    const { age } = solution;
    const { table, known, fromAge: from = 0 } = solution.at(time).own;
    const left = remainingYears(table, age);
    const reach = words.t(from ? 'sayReachFrom' : 'sayReach', {
      from,
      share: words.number(aliveAt(table, age), 'share'),
      age: ageText(scene, age),
    });
    const atBirth = words.t('sayAtBirth', { mean: durationText(scene, sum(table.lived)) });
    if (left === null) return words.t('sayNobody', { age: ageText(scene, age) });
    if (known && !coversOldAge(solution)) return reach;
    if (!age) return atBirth;
    if (age === from)
      return words.t('sayThenLeft', { age: ageText(scene, age), left: durationText(scene, left, 'years') });
    return `${reach} ${words.t('sayLeft', { left: durationText(scene, left, 'years'), end: ageText(scene, roundedAge(age + left)) })}`;
  },
});
