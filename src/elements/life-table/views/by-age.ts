import { ticks } from 'd3-array';
import type { Axis } from '../../../charts/axes.js';
import { stepped } from '../../../charts/columns.js';
import { DASHED, type Mark, line } from '../../../charts/marks.js';
import { plot } from '../../../charts/plot.js';
import { tableOf } from '../../../charts/table.js';
import type { Chart, Point } from '../../../charts/types.js';
import type { LifeTable } from '../../../models/life-table/table.js';
import { mergeAges } from '../../../models/schedules/schedule.js';
import { handle } from '../../../figure/handle.js';
import type { Scene } from '../solution.js';
import { namesOf, timed } from '../wording.js';

export interface ByAge {
  y: Axis;
  valueAt(table: LifeTable, age: number): number | null;
  /** Each value holds until the next age. */
  isStepped?: boolean;
  /** Only the table's own ages are drawn, and joined by straight lines. */
  isCoarse?: boolean;
  /** Marks to go under the curves, given the points of the first. */
  marks?(points: Point[]): Mark[];
  /** It has no knob for the age. */
  isStill?: boolean;
}

/** One function of age, for the figure's table and any that it is compared with. */
export function byAge(scene: Scene, { y, valueAt, isStepped, isCoarse, marks, isStill }: ByAge): Chart {
  const { solution, time, words } = scene;
  const { own, other } = solution.at(time);
  const [from, to] = solution.span;
  const round = ticks(from, to, 100).filter(
    (age) => !isCoarse || (age > (own.table.ages.at(-1) ?? 0) && own.table.end === Infinity),
  );
  const ages = mergeAges([own.table.ages, round, [to]]).filter((age) => age >= from && age <= to);
  const heightOf = (value: number | null): number => (value === null ? NaN : y.log ? Math.log(value || NaN) : value);

  const names = namesOf(scene);
  const curves = [own, ...(other ? [other] : [])].map(({ table }, i) => {
    const values = ages.map((age) => valueAt(table, age));
    const points = ages.map((age, row): Point => [age, heightOf(values[row])]);
    return { ...names[i], values, points, drawn: isStepped ? stepped(points) : points };
  });
  const x = timed(scene, words.t('age'));
  const drawn = curves.map(({ drawn, name, colour }, i) =>
    line(drawn, { colour, key: other && name, ...(i ? { dash: DASHED } : { width: 2.5 }) }),
  );
  return plot({
    x: { ...x, domain: [from, to] },
    y: { fit: [y.log ? null : 0, ...curves.flatMap(({ points }) => points.map(([, height]) => height))], ...y },
    marks: [
      ...(marks?.(curves[0].drawn) ?? []),
      ...drawn,
      ...(isStill ? [] : handle(solution.age, heightOf(valueAt(own.table, solution.age)))),
    ],
    // With a second table, each scenario has two lines, and needs a panel.
    main: other ? undefined : { line: 0, isStepped, at: isStill ? undefined : solution.age },
    drags: isStill ? undefined : 'age',
    table: tableOf([
      { ...x, values: ages },
      ...curves.map(({ name, colour, values }) => ({ label: other ? name : y.label, unit: y.unit, colour, values })),
    ]),
    probe: { along: 'x', points: (row) => curves.map(({ points }) => points[row]) },
  });
}

/** The outline of the area under a curve, between two ages. */
export function under(points: Point[], from: number, to = Infinity): Point[] {
  const within = points.filter(([age, height]) => age >= from && age <= to && Number.isFinite(height));
  const [first, last] = [within[0], within[within.length - 1]];
  return first ? [[first[0], -Infinity], ...within, [last[0], -Infinity]] : [];
}
