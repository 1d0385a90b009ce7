// A few upright bars in named groups, each with its number.
import type { Axis } from '../../../charts/axes.js';
import { columns } from '../../../charts/columns.js';
import { note, rule } from '../../../charts/guides.js';
import { type PlottedChart, plot } from '../../../charts/plot.js';
import { tableOf } from '../../../charts/table.js';
import type { Style } from '../../../charts/types.js';
import type { Words } from '../../../i18n/words.js';

interface Bars {
  name: string;
  style: Style;
  /** One for each group. */
  values: number[];
}

export function labelledBars(words: Words, x: Axis & { names: string[] }, y: Axis, all: Bars[]): PlottedChart {
  const width = 0.68 / all.length;
  const leftOf = (group: number, i: number): number => group + width * (i - all.length / 2);
  const marks = all.flatMap(({ name, style, values }, i) =>
    values.flatMap((value, group) => [
      columns([leftOf(group, i), leftOf(group, i + 1)], [value], {
        colour: style.colour,
        opacity: style.colour ? 0.85 : 0.45,
        key: all[1] && !group ? name : undefined,
      }),
      note(words.number(value, y.unit), [[leftOf(group, i + 0.5), value]], { sides: [[0, value < 0 ? 1 : -1]] }),
    ]),
  );
  const heights = all.flatMap(({ values }) => values);
  const room = 0.1 * (Math.max(0, ...heights) - Math.min(0, ...heights));
  return plot({
    x: { ...x, label: '' },
    y: { ...y, fit: [0, ...heights.map((value) => value + Math.sign(value) * room)] },
    marks: [...marks, rule('y', 0)],
    table: tableOf([
      { label: x.label, values: x.names },
      ...all.map(({ name, style, values }) => ({ label: name, colour: style.colour, unit: y.unit, values })),
    ]),
    probe: { along: 'x', points: (row) => all.map(({ values }, i) => [leftOf(row, i + 0.5), values[row]]) },
  });
}
