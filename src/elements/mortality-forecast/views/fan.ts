// One quantity through the years: what was observed, and the forecast within its 95% limits.
import { region } from '../../../charts/areas.js';
import type { Axis } from '../../../charts/axes.js';
import { band } from '../../../charts/guides.js';
import { dots, line } from '../../../charts/marks.js';
import { type PlottedChart, plot } from '../../../charts/plot.js';
import { tableOf } from '../../../charts/table.js';
import type { Point } from '../../../charts/types.js';
import { handle } from '../../../figure/handle.js';
import { colours } from '../../../figure/palette.js';
import type { Period } from '../../../models/lexis/surface.js';
import { tabulate } from '../../../numerics/vectors.js';
import type { Scene } from '../solution.js';

interface Fan {
  y: Axis;
  /** NaN where there is none. */
  observedIn(period: Period): number;
  modelIn(year: number): Record<'middle' | 'lower' | 'upper', number>;
}

const orNull = (value: number): number | null => (Number.isFinite(value) ? value : null);

export function fan({ solution, words }: Scene, { y, observedIn, modelIn }: Fan): PlottedChart {
  const { observed, fit, year, span } = solution;
  const [first, last] = [fit.years[0], fit.years[fit.years.length - 1]];
  const seen = new Map(observed.map((period) => [period.middle, observedIn(period)]));
  const ahead = tabulate(span[1] - Math.floor(last), (i) => Math.floor(last) + i + 1);
  const years = [...new Set([...seen.keys(), ...ahead])].sort((a, b) => a - b);
  const model = years.map((one) => modelIn(one));
  const along = (part: 'middle' | 'lower' | 'upper'): Point[] => years.map((one, i) => [one, model[i][part]]);
  const points = [...seen].filter(([, value]) => Number.isFinite(value));
  const [fitted, others] = [true, false].map((is) => points.filter(([one]) => (one >= first && one <= last) === is));
  const [colour, x] = [colours.accent, { label: words.t('year'), unit: 'year' as const, whole: true }];
  const column = (part: 'middle' | 'lower' | 'upper'): (number | null)[] => model.map((one) => orNull(one[part]));
  const radius = points.length > 100 ? 1.5 : 2.25;
  return plot({
    x: { ...x, domain: [span[0] - 1, span[1]] },
    y: { ...y, fit: [...seen.values(), ...column('lower'), ...column('upper')] },
    marks: [
      band(first - 0.5, last + 0.5, { note: words.t('fitted') }),
      region([...along('lower'), ...along('upper').reverse()], { colour, opacity: 0.2, key: words.t('limits') }),
      line(along('middle'), { colour, width: 2.25, key: words.t('forecast') }),
      dots(fitted, { radius, key: words.t('observed') }),
      dots(others, { radius, fill: false, width: 1 }),
      ...handle(year, modelIn(year).middle),
    ],
    drags: 'year',
    main: { line: 0, at: year },
    table: tableOf([
      { ...x, values: years },
      { label: words.t('forecast'), unit: y.unit, colour, values: column('middle') },
      { label: words.t('lower'), unit: y.unit, values: column('lower') },
      { label: words.t('upper'), unit: y.unit, values: column('upper') },
      { label: words.t('observed'), unit: y.unit, values: years.map((one) => orNull(seen.get(one) ?? NaN)) },
    ]),
    probe: {
      along: 'x',
      points: (row) => [model[row].middle, seen.get(years[row]) ?? NaN].map((value) => [years[row], value]),
    },
  });
}
