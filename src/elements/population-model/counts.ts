// A table of counts, whose headings name the author's variables; and the fit to them.
import { type Mark, dots } from '../../charts/marks.js';
import type { DeferredColumn } from '../../charts/table.js';
import type { Point } from '../../charts/types.js';
import type { TableValues } from '../../figure/data/parameters.js';
import type { Given } from '../../figure/definition.js';
import { readEquations } from '../../input/equations/equations.js';
import { InputError } from '../../input/errors.js';
import { type Counted, type Fit, fitOf } from '../../models/equations/fit.js';
import { type Equations, type Values, drawable, variablesOf } from '../../models/equations/types.js';
import type { Steps } from '../../runtime/steps.js';
import type { CountData } from '../../tables/read-by-year.js';
import type { Wanted } from '../../tables/table-data.js';
import { briefOf, colourOf } from './naming.js';
import { type Inputs, plainSymbol } from './parameters.js';
import type { Scene, Solution } from './types.js';

/** `columns="H: Hares"` says which column is a variable's. Its other pairs mean what they do everywhere. */
function withWanted(values: Inputs, thousands: string): Partial<TableValues> & { own: { wanted: Wanted[] } } {
  const equations = readEquations(values.equations, thousands);
  const { columns = [] } = values;
  const [names, all] = [drawable(equations), [...equations.variables, ...equations.quantities]];
  const isAlone = variablesOf(equations).length === 1;
  const isOurs = (text: string): boolean => names.includes(plainSymbol(text));
  const stated = columns.filter(([role]) => isOurs(role));
  const wanted = names.map((name, i): Wanted => {
    const heading = stated.find(([symbol]) => plainSymbol(symbol) === name)?.[1];
    const label = all.find((one) => one.name === name)?.label ?? name;
    return { name, headings: heading ? [heading] : [name, label], isStated: !!heading, isSole: isAlone && !i };
  });
  return { ...values, columns: columns.filter((pair) => !stated.includes(pair)), own: { wanted } };
}

type Observed = Pick<Solution, 'counts' | 'first' | 'timeHeading'>;

function observedIn(given: Given, { isDiscrete }: Equations): Observed {
  const all = [...((given.data() as CountData | undefined)?.byName ?? [])].filter(([, { years }]) => years.length);
  const first = all.length ? Math.min(...all.map(([, { years }]) => years[0])) : 0;
  const counts = all.map(([name, { years, counts, places }]) => {
    const odd = isDiscrete ? years.findIndex((year) => (year - first) % 1) : -1;
    if (odd >= 0) throw new InputError('notWhole', { text: String(years[odd]) }, places?.[odd]);
    return { name, counts, times: years.map((year) => year - first) };
  });
  return { counts, first, timeHeading: all[0]?.[1].timeHeading };
}

function* fitTo(counts: Counted[], equations: Equations, values: Values, names: readonly string[]): Steps<Fit> {
  const count = counts.reduce((total, { times }) => total + times.length, 0);
  if (count < names.length) throw new InputError('tooFewCounts', { count, least: names.length }, { name: 'fit' });
  const fit = yield* fitOf(equations, values, names, counts);
  if (!fit) throw new InputError('noFirstFit', {}, { name: 'fit' });
  return fit;
}

/** The counts of some names, as rings on a chart through time, and as columns of its table, whose rows are `moments`. */
function shownCounts(
  { solution: { counts, equations, first }, words }: Scene,
  names: string[],
  moments: number[],
  height: (value: number) => number,
): { marks: Mark[]; columns: DeferredColumn[] } {
  const shown = counts.filter(({ name }) => names.includes(name));
  const labelOf = (name: string): string => words.t('countsOf', { name: briefOf(equations, name, words) });
  return {
    marks: shown.map(({ name, times, counts: sizes }) =>
      dots(
        times.map((time, i): Point => [first + time, height(sizes[i])]),
        { colour: colourOf(equations, name), fill: false, radius: times.length > 40 ? 2 : 3.25, key: labelOf(name) },
      ),
    ),
    columns: shown.map(({ name, times, counts: sizes }) => ({
      label: labelOf(name),
      unit: 'count',
      at: (row) => sizes[times.indexOf(moments[row])] ?? null,
    })),
  };
}

export const countsCode = { withWanted, observedIn, fitTo, shownCounts };
