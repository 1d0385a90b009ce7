import { InputError, stepsWithin, within } from '../../input/errors.js';
import type { Thousands } from '../../input/number.js';
import type { Pairs } from '../../input/pairs.js';
import { groupBy } from '../../runtime/arrays.js';
import { lazy } from '../../runtime/memo.js';
import type { Steps } from '../../runtime/steps.js';
import { afterPairs, withPair } from '../choosing/terms.js';
import { ageIn } from '../labels/ages.js';
import { meaningOf, roleOf } from '../labels/meaning.js';
import type { Naming } from '../layout/ages.js';
import { holdsNumber } from '../layout/cells.js';
import { type Panel, panelsOf } from '../layout/panels.js';
import { withPeopleCounted } from '../layout/people.js';
import type { Series } from '../series.js';
import { type TableText, cutSheets, sheetsOf } from '../sheets/sheet.js';
import { Names } from './authors-names.js';
import { weighColumns } from './columns.js';
import { datedByTitles, inContext } from './context.js';
import { Describer } from './describe.js';
import type { Expected } from './offers.js';
import type { RowLabel } from './row-labels.js';
import { stripsOf } from './strips.js';
import { tile } from './tiling.js';

export interface RoleOptions {
  columns: Pairs;
  sexes: Pairs;
  thousands: Thousands;
  expected: Expected;
}

/** A panel, once its labels have their roles. */
export interface Table {
  source: TableText;
  panel: Panel;
  rowLabels: RowLabel[];
  /** The line of the first row that has numbers for neither sex. */
  stray?: number;
  /** The years that it also gives within earlier borders. */
  movedYears?: ReadonlySet<number>;
}

/** All that some texts say by age, as far as it could be made out. */
export interface Understanding {
  tables: Table[];
  series: Series[];
  fault?: InputError;
}

export function namingBy(names: Names): Naming {
  return (heading, column) => {
    const named = names.of([heading], column);
    const role = named ? named.role : /\p{L}/u.test(heading) ? roleOf(heading) : undefined;
    return { role: role === 'label' ? 'place' : role, isNamed: !!named };
  };
}

/** For a table whose ages were not found: its first rows of numbers, and what `columns` would call each column. */
export function bareLayoutOf(source: TableText): { headings: string[]; rows: string[][] } {
  const top = (sheetsOf(source).find(({ rows }) => rows.length)?.rows ?? []).slice(0, 100).map(({ cells }) => cells);
  const first = top.findIndex((cells) => cells.slice(1).some(holdsNumber));
  const rows = first < 0 ? [] : top.slice(first);
  return { headings: rows[0]?.map((_, at) => top[first - 1]?.[at] || `#${at + 1}`) ?? [], rows };
}

function refuseAgeless(source: TableText, names: Names): never {
  const { headings, rows } = bareLayoutOf(source);
  if (!rows.length) throw new InputError('notTable');
  const agesIn = (at: number): number[] => rows.slice(0, 5).map((cells) => ageIn(cells[at] ?? '')?.from ?? NaN);
  const couldBeAges = (heading: string, at: number): boolean =>
    !names.of([heading], at) &&
    (meaningOf(heading).quantity ?? 'other') === 'other' &&
    rows[0].some((cell, other) => other !== at && holdsNumber(cell)) &&
    agesIn(at).every((age, i, ages) => age > (ages[i - 1] ?? -1));
  const candidates = [...headings.keys()].filter((at) => couldBeAges(headings[at], at));
  // Rows are numbered from 1.
  const at = candidates.find((one) => agesIn(one)[0] !== 1) ?? candidates[0];
  const text = headings.join(', ');
  throw new InputError(
    'noAgeColumn',
    at === undefined
      ? { text, wording: 'noAgeColumn.noOffer' }
      : { text, columns: withPair([], ['age', headings[at]]) },
  );
}

/** A table that goes on beside itself, or under its headings again, is one table. */
function joinContinued(all: Series[]): Series[] {
  const kept = new Map<string, number>();
  const joined: Series[] = [];
  const agesOf = (series: Series): string[] => series.observations().flatMap(({ age, label }) => (age ? label : []));
  for (const series of all) {
    const key = JSON.stringify([series.heading, series.sex, series.year, series.labels, series.panel.titles]);
    const at = kept.get(key) ?? -1;
    const before = joined[at] as Series | undefined;
    if (before && before.panel !== series.panel && !agesOf(series).some((age) => agesOf(before).includes(age))) {
      const observations = lazy(() => [...before.observations(), ...series.observations()]);
      const tiling = lazy(() => within({ name: series.name }, () => tile(observations())));
      joined[at] = { ...before, rows: [...before.rows, ...series.rows], observations, tiling };
    } else kept.set(key, joined.push(series) - 1);
  }
  return joined;
}

/** Columns that are headed only by their years all hold the same, so each is taken for what most of them seem to be. */
function alikeInAllYears(all: Series[]): Series[] {
  const isOfYear = ({ bare, named, labels }: Series): boolean =>
    bare && !named && labels.some(({ role, from }) => role === 'year' && from === 'heading');
  const usual = new Map<Series, Series>();
  for (const ofPanel of groupBy(all.filter(isOfYear), ({ panel }) => panel).values())
    for (const row of groupBy(ofPanel, ({ rows }) => rows[0]).values()) {
      const most = [...groupBy(row, ({ quantity }) => quantity).values()].find(
        ({ length }) => length > Math.max(row.length / 2, 1),
      );
      if (most?.[0].quantity) for (const one of row) if (one.quantity !== most[0].quantity) usual.set(one, most[0]);
    }
  return all.map((one) => {
    const like = usual.get(one);
    if (!like) return one;
    const { quantity, evidence, runnerUp, isTied, weak, per } = like;
    return { ...one, quantity, evidence, runnerUp, isTied, weak, per, guesses: () => [] };
  });
}

/** The series of each panel of one text. `tables` gains the panels. */
function* seriesIn(source: TableText, names: Names, thousands: Thousands, tables: Table[]): Steps<Series[][]> {
  const { name } = source;
  const found: Series[][] = [];
  for (const sheet of sheetsOf(source)) {
    const panels = yield* panelsOf(withPeopleCounted(sheet, namingBy(names)), namingBy(names));
    const series: Series[] = [];
    for (const panel of panels) {
      yield;
      const { rowLabels, strips } = yield* stripsOf(panel, names);
      const table: Table = { source, panel, rowLabels };
      tables.push(table);
      const describer = new Describer(panel, rowLabels, strips, names, name, thousands);
      for (const strip of strips) {
        yield;
        const one = describer.describe(strip);
        if (one) series.push(one);
      }
      table.stray = describer.stray;
      table.movedYears = describer.movedYears;
    }
    const joined = panels.length > 1 ? joinContinued(series) : series;
    const byPanel = groupBy(joined, ({ panel }) => panel);
    for (const panel of panels) found.push(byPanel.get(panel) ?? []);
  }
  if (!found.length) refuseAgeless(source, names);
  return found;
}

/** The third stage of reading: every series in some tables, with what it holds and whom it is for. */
export function* understand(sources: readonly TableText[], options: RoleOptions): Steps<Understanding> {
  const understanding: Understanding = { tables: [], series: [] };
  try {
    for (const source of sources) yield* cutSheets(source);
    const names = new Names(options.columns, options.sexes, sources.flatMap(sheetsOf));
    const panels: Series[][] = [];
    for (const source of sources)
      panels.push(
        ...(yield* stepsWithin(
          { name: source.name },
          seriesIn(source, names, options.thousands, understanding.tables),
        )),
      );
    yield;
    understanding.series = inContext(panels);
    if (names.unmatched) {
      const headings = understanding.tables.flatMap(({ panel }) => panel.fields.map(({ heading }) => heading));
      const choices = [...new Set(headings)].filter(Boolean).slice(0, 30).join(', ');
      throw new InputError('noSuchColumn', { text: names.unmatched.join(': '), choices }, { name: 'columns' });
    }
    understanding.series = datedByTitles(alikeInAllYears(yield* weighColumns(understanding.series, options.expected)));
  } catch (fault) {
    if (!(fault instanceof InputError)) throw fault;
    // A fix must keep what the author has named already.
    const { columns } = fault.details;
    const fix = columns ? { columns: afterPairs(options.columns, String(columns)) } : {};
    understanding.fault = new InputError(fault.code, Object.assign({}, fault.details, fix), fault.place);
  }
  return understanding;
}
