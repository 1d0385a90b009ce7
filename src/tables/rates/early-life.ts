import { MOST_CLASSES } from '../../input/limits.js';
import { tabulate } from '../../numerics/vectors.js';
import { type Series, cellsOf } from '../series.js';
import type { TableData } from '../table-data.js';
import { usualWidth } from './populations.js';

/**
 * Survivors or years lived from birth on, for a table that gives them only from the age of breeding. They are still
 * shares of all who were born, and when the others died changes neither R₀ nor growth.
 */
export function fromBirth(deaths: Series, data: TableData, isHuman: boolean): Series {
  const [first] = cellsOf(deaths);
  if (!first.from || !/^[lL]x$/.test(deaths.quantity ?? '')) return deaths;
  const width = usualWidth(deaths);
  const [missing, span] = [first.from / width, deaths.quantity === 'Lx' ? width : 1];
  const level = first.value() / span;
  // Only among people is it safe to guess how many were born: more than half grow up, of 1, 1,000 or 100,000.
  const share = isHuman ? level / 10 ** Math.ceil(Math.log10(level)) : level;
  if (missing % 1 || missing > MOST_CLASSES || !(share < 1 && share > (isHuman ? 0.3 : 0))) return deaths;

  if (missing > 1) data.remarks.push({ key: 'earlyDeaths', details: { age: first.from } });
  const { groups, asides } = deaths.tiling();
  const middle = deaths.quantity === 'Lx' ? 0.5 : 0;
  const early = tabulate(missing, (x) => ({
    ...groups[0],
    age: { from: x * width },
    number: groups[0].number * share ** ((x + middle) / (missing + middle) - 1),
  }));
  return { ...deaths, tiling: () => ({ groups: [...early, ...groups], asides }) };
}
