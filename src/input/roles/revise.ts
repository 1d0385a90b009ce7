import type { Remark } from '../../i18n/remarks.js';
import type { Steps } from '../../numerics/steps.js';
import { type Series, sharesSetting } from '../series.js';
import { givenNumbers } from './shapes.js';

/** What a rule changes in a series, and what is then to be said. */
export type Revision = Partial<Pick<Series, 'quantity' | 'symbol' | 'weak' | 'per' | 'sex' | 'unit'>> & {
  guess?: Remark;
};

/** @param beside The other series of the same table, place, year and sex. */
export type Rule = (series: Series, beside: Series[], all: Series[]) => Revision | undefined;

/** How many of a column's series are tried for one that has numbers. */
const TRIES = 20;
const MOST_BESIDE = 50;

function firstFew(all: Series[], test: (series: Series) => boolean): Series[] {
  const found: Series[] = [];
  all.some((series) => test(series) && found.push(series) === MOST_BESIDE);
  return found;
}

/** Applies a rule once to each column, by the first of its series that has numbers. */
export function* revise(all: Series[], rule: Rule): Steps<Series[]> {
  const columns = new Map<string, Series[]>();
  const keyOf = ({ name, panel, handle, quantity, unit }: Series): string =>
    `${name}\n${panel.sheet.name}\n${panel.rows[0].line}\n${handle}\n${quantity}\n${unit}`;
  const keys = all.map(keyOf);
  const byRows = new Map<Series['rows'], Series[]>(all.map(({ rows }) => [rows, []]));
  all.forEach((series, i) => {
    byRows.get(series.rows)?.push(series);
    const column = columns.get(keys[i]) ?? [];
    if (column.length < TRIES) columns.set(keys[i], [...column, series]);
  });

  const revisions = new Map<string, Revision | undefined>();
  for (const [key, column] of columns) {
    yield;
    const series = column.find((one) => givenNumbers(one).some(Boolean)) ?? column[0];
    const isBeside = (other: Series): boolean =>
      other !== series && (other.sex ?? series.sex) === series.sex && sharesSetting(series, other);
    const inSameRows = byRows.get(series.rows)?.filter(isBeside) ?? [];
    const near = inSameRows.length ? inSameRows : firstFew(all, isBeside);
    revisions.set(key, rule(series, near.slice(0, MOST_BESIDE), all));
  }
  return all.map((series, i) => {
    const revision = revisions.get(keys[i]);
    if (!revision) return series;
    const { guess, ...changes } = revision;
    return { ...series, ...changes, guesses: guess ? () => [...series.guesses(), guess] : series.guesses };
  });
}
