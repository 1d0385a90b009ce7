import { ticks } from 'd3-array';
import { columns } from '../../../charts/columns.js';
import { rule } from '../../../charts/guides.js';
import { plot } from '../../../charts/plot.js';
import { tableOf } from '../../../charts/table.js';
import { contributions } from '../../../models/life-table/measures.js';
import type { LifeTable } from '../../../models/life-table/table.js';
import { sum, tabulate } from '../../../numerics/vectors.js';
import { type Scene, type View, isOwnTable } from '../solution.js';
import { ageText, durationText, namesOf, timed } from '../wording.js';

/** The stages of people's lives among which the sentence finds the one that matters most. */
const PEOPLES_STAGES = [0, 5, 20, 40, 60, 80];

function tablesOf({ solution, time }: Scene): [LifeTable, LifeTable] {
  const { own, other = own } = solution.at(time);
  return [own.table, other.table];
}

/** What each age group adds to the gap between two life expectancies. */
export const difference: View = {
  chart(scene) {
    const { t, exact } = scene.words;
    const [own, other] = tablesOf(scene);
    const years = contributions(own, other);
    const names = own.ages.map((age, i) => exact(age) + (own.ages[i + 1] || own.end < Infinity ? '' : '+'));
    const round = ticks(0, own.ages[own.ages.length - 1], 5)
      .map((age) => own.ages.indexOf(age))
      .filter((i) => i >= 0);
    const edges = tabulate(years.length + 1, (i) => i - 0.5);
    const [x, y] = [timed(scene, t('groupFrom')), timed(scene, t('addedToGap'), 'years')];
    const sides = namesOf(scene).map(({ name, colour }, i) => {
      const heights = years.map((value) => (i ? Math.min : Math.max)(value, 0));
      const key = heights.some(Boolean) ? t('favours', { name }) : undefined;
      return columns(edges, heights, { colour, opacity: colour ? 0.85 : 0.55, key });
    });
    return plot({
      x: { ...x, names, labelled: round.length > 2 ? round : undefined },
      y: { ...y, fit: [0, ...years] },
      marks: [...sides, rule('y', 0)],
      table: tableOf([
        { label: x.label, values: names },
        { ...y, values: years },
      ]),
      probe: { along: 'x', points: (row) => [[row, years[row]]] },
    });
  },
  sentence(scene) {
    const { solution, words } = scene;
    const tables = tablesOf(scene);
    const [own, other] = tables.map(({ lived }) => sum(lived));
    if (isOwnTable(solution, scene.time)) return words.t('sayOneTable');
    if (Math.abs(own - other) < 5e-4 * own) return words.t('saySame', { mean: durationText(scene, own) });
    const stages = solution.opening.own.isHuman ? PEOPLES_STAGES : solution.stages;
    const parts = contributions(...tables, stages).map((years) => years * Math.sign(own - other));
    const most = parts.indexOf(Math.max(...parts));
    const [ahead, behind] = own > other ? namesOf(scene) : namesOf(scene).reverse();
    const gap = words.t('sayGap', {
      ahead: ahead.name,
      behind: behind.name,
      gap: durationText(scene, Math.abs(own - other), 'years'),
    });
    const [from, to, part] = [stages[most], stages[most + 1], durationText(scene, parts[most], 'years')];
    const where = to
      ? words.t('sayMostBetween', { from, to: ageText(scene, to), part })
      : words.t('sayMostFrom', { from: ageText(scene, from), part });
    return `${gap} ${where}`;
  },
};
