import { columns } from '../../../charts/columns.js';
import { rule } from '../../../charts/guides.js';
import { plot } from '../../../charts/plot.js';
import { tableOf } from '../../../charts/table.js';
import { colours } from '../../../figure/palette.js';
import type { View } from '../solution.js';

/** How fast the rate of each age group changes: its b times the drift. */
export const pattern: View = {
  chart({ solution: { fit, source }, words }) {
    const { ages, ax, bx, drift } = fit;
    const edges = [...ages, source.surface.ages[ages.length] ?? source.surface.end];
    const falls = bx.map((share) => -share * drift);
    const [x, y] = [
      { label: words.t('age'), unit: 'age' as const },
      { label: words.t('fall'), unit: 'rate' as const },
    ];
    return plot({
      x: { ...x, domain: [0, edges[ages.length]] },
      y: { ...y, fit: [0, ...falls] },
      marks: [columns(edges, falls, { colour: colours.accent, opacity: 0.75 }), rule('y', 0)],
      table: tableOf([
        { ...x, values: ages },
        { ...y, values: falls },
        { label: words.t('ax'), unit: 'factor', values: ax },
        { label: words.t('bx'), unit: 'factor', values: bx },
      ]),
      probe: { along: 'x', points: (row) => [[(edges[row] + edges[row + 1]) / 2, falls[row]]] },
    });
  },
  sentence({ solution: { fit }, words }) {
    const falls = fit.bx.map((share) => -share * fit.drift);
    const [most, rising] = [Math.max(...falls), falls.filter((fall) => fall < 0).length];
    if (!(most > 0)) return words.t('sayNoFall');
    const fastest = words.t('sayFastest', { age: fit.ages[falls.indexOf(most)], rate: words.amount(most, 'rate') });
    return rising ? `${fastest} ${words.t('sayRising', { rising, count: falls.length })}` : fastest;
  },
};
