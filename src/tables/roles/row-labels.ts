import { isNumber } from '../../input/number.js';
import { groupBy } from '../../runtime/arrays.js';
import { memoEach } from '../../runtime/memo.js';
import { type Steps, mapInSteps } from '../../runtime/steps.js';
import { ageIn } from '../labels/ages.js';
import { isBare, meaningOf, roleOf } from '../labels/meaning.js';
import { initialsAmong, isBothSexes, isSex, sexIn } from '../labels/sexes.js';
import { isTotal, says, saysOnly } from '../labels/words.js';
import { isYear, yearIn, yearOf } from '../labels/years.js';
import type { Field } from '../layout/headings.js';
import type { DataRow, Panel } from '../layout/panels.js';
import type { Label } from '../series.js';
import type { Names } from './authors-names.js';

/** One way in which a table's rows are labelled: a column of labels, or a kind of caption. */
export interface RowLabel extends Omit<Label, 'text'> {
  field?: Field;
  /** Its label for each row. */
  texts: string[];
  values: string[];
  /** Its labels each say several things, as "Males 2010" does. */
  isMixed?: boolean;
  /** What gives it its role, if that is more than its labels. */
  clue?: 'author' | 'heading';
  /** A label is written once for all the rows under it. */
  isFilledDown?: boolean;
}

const byHeading = memoEach((fields: Field[]) => groupBy(fields, ({ heading }) => heading));

/** What `where` and messages call a column: its heading, unless it has none of its own. */
export function handleOf({ heading, index }: Field, { fields }: Panel): string {
  return /[\p{L}\d]/u.test(heading) && byHeading(fields).get(heading)?.length === 1 ? heading : `#${index + 1}`;
}

const most = (values: string[], test: (text: string) => unknown): boolean =>
  2 * values.filter(test).length >= values.length;

function roleByValues(values: string[], names: Names): Pick<RowLabel, 'role' | 'isMixed'> {
  const filled = values.slice(0, 200).filter(Boolean);
  if (!filled.length) return {};
  if (filled.every(isYear)) return { role: 'year' };
  const initial = initialsAmong(filled);
  const namesSex = (text: string): boolean =>
    !!names.sexOf(text) || isSex(text) || (text.length === 1 && filled.length > 1 && !!initial(text));
  const isOneOfThem = (text: string): boolean =>
    namesSex(text) || isTotal(text) || says(text, 'unknown') || saysOnly(text, 'population');
  const areBothNamed = ['male', 'female'].every((sex) => filled.some((text) => names.sexOf(text) === sex));
  if (areBothNamed || (filled.some(namesSex) && filled.every(isOneOfThem))) return { role: 'sex' };
  const telling = filled.filter(
    (text) => text.length > 1 && (meaningOf(text).quantity ?? sexIn(text) ?? yearIn(text)) && !isNumber(text),
  );
  const namesQuantities = telling.some((text) => (meaningOf(text).quantity ?? 'other') !== 'other');
  // One label for all the rows is as weak a clue as a title: "Source: Population Register".
  if (filled.length < 2 || 2 * telling.length < filled.length) return {};
  return { role: namesQuantities ? 'indicator' : undefined, isMixed: true };
}

/** Whether a column's numbers are labels, in that each goes with most of the ages. */
function crossesAges({ index }: Field, { rows, axis }: Panel): boolean {
  const ages = new Set(rows.map(({ cells }) => cells[axis.at])).size;
  const [values, pairs] = [new Set<string>(), new Set<string>()];
  for (const { cells } of rows) {
    if (values.add(cells[index] ?? '').size > (2 * rows.length) / ages) return false;
    pairs.add(`${cells[index]}\n${cells[axis.at]}`);
  }
  return (ages > 2 || (ages > 1 && [...values].every(isYear))) && pairs.size >= 0.6 * values.size * ages;
}

/** R and pandas save each row's number in a first column with no heading. Printed tables head it "No.", and count from 1. */
function numbersRows({ heading, index }: Field, { rows }: Panel): boolean {
  const first = Number(rows[0].cells[0]);
  const isUnnamed =
    !heading || (first === 1 && rows.length > 2 && !(meaningOf(heading).quantity ?? sexIn(heading) ?? yearIn(heading)));
  return index === 0 && isUnnamed && rows.slice(0, 5).every(({ cells }, at) => Number(cells[0]) === first + at);
}

function holdsLabels(field: Field, panel: Panel, names: Names): boolean {
  const { heading, lines, index, isNumeric } = field;
  const named = names.of([heading, ...lines], index);
  if (named) return !!named.role;
  if (numbersRows(field, panel)) return true;
  const role = roleOf(heading);
  const namesNumbers =
    /migra/i.test(heading) ||
    (meaningOf(heading).quantity ?? 'other') !== 'other' ||
    !!sexIn(heading) ||
    !!names.sexOf(heading) ||
    (!role && !!heading && isBare(heading) && heading.length > 1) ||
    yearIn(heading) !== undefined;
  if (!isNumeric)
    return (
      !namesNumbers ||
      (panel.rows.slice(0, 50).some(({ cells }) => /\p{L}/u.test(cells[index] ?? '')) &&
        !panel.rows.slice(0, 50).some(({ cells }) => isNumber(cells[index] ?? '')))
    );
  if (namesNumbers) return false;
  return (
    (role === 'age' && !panel.rows.slice(0, 50).some(({ cells }) => Number(cells[index]) > 9999)) ||
    (!!role && role !== 'age' && role !== 'place' && role !== 'stage' && saysOnly(heading, role, 'aged')) ||
    crossesAges(field, panel)
  );
}

/** Spreadsheets give a label once, for all the rows under it. Flags and notes are blank too, but repeat. */
function filledDown(texts: string[]): string[] | undefined {
  if (
    !texts[0] ||
    texts.filter(Boolean).length > 0.6 * texts.length ||
    texts.some((text, i) => text && text === texts[i - 1])
  )
    return undefined;
  let above = '';
  return texts.map((text) => (above = text || above));
}

/** Whether each of a column's labels goes with one age, as a code for it does. */
function followsAges(texts: string[], values: string[], { rows, axis }: Panel): boolean {
  const ages = new Map<string, string>();
  const isBound = (text: string, i: number): boolean =>
    (ages.get(text) ?? ages.set(text, rows[i].cells[axis.at]).get(text)) === rows[i].cells[axis.at];
  return values.length > 4 && texts.every(isBound) && new Set(ages.values()).size > 4;
}

function rowLabelOf(field: Field, panel: Panel, names: Names): RowLabel {
  const { heading, lines, index } = field;
  const written = panel.rows.map(({ cells }) => cells[index] ?? '');
  const filled = says(heading, 'note') ? undefined : filledDown(written);
  const texts = filled ?? written;
  const values = [...new Set(texts)];
  const rowLabel = {
    name: handleOf(field, panel),
    from: 'column',
    field,
    texts,
    values,
    isFilledDown: !!filled,
  } as const;
  const named = names.of([heading, ...lines], index)?.role;
  if (named) return { ...rowLabel, role: named === 'label' ? undefined : named, clue: 'author' };
  if (says(heading, 'note') || meaningOf(heading).quantity === 'other') return rowLabel;

  // Where the ages run across, "Age" in the corner heads them, and not the labels under it.
  const isAcross = panel.axis.runs === 'across';
  const headed = isAcross && ['age', 'stage'].includes(roleOf(heading) ?? '') ? undefined : roleOf(heading);
  const seen = roleByValues(values, names);
  if (
    isAcross &&
    !headed &&
    values.length === 1 &&
    values[0].length < 60 &&
    (meaningOf(values[0]).quantity ?? 'other') !== 'other' &&
    values[0].length > 1
  )
    return { ...rowLabel, role: 'indicator' };
  if (!isAcross && followsAges(texts, values, panel)) return rowLabel;
  if (!headed || seen.role === 'sex' || (seen.role === 'year' && headed !== 'place'))
    return { ...rowLabel, ...seen, clue: headed === seen.role ? 'heading' : undefined };
  const fits = headed !== 'year' || most(values, (text) => yearOf(text) !== undefined);
  return fits && headed !== 'stage' ? { ...rowLabel, role: headed, clue: 'heading' } : { ...rowLabel, ...seen };
}

const CAPTION_NAMES: Record<string, string | undefined> = { sex: 'Sex', year: 'Year' };

function captionLabels(rows: DataRow[], names: Names): RowLabel[] {
  const kinds = new Set([...new Set(rows.map(({ captions }) => captions))].flatMap((captions) => [...captions.keys()]));
  return [...kinds].map((kind, n) => {
    const texts = rows.map(({ captions }) => captions.get(kind) ?? '');
    const values = [...new Set(texts)];
    const name = CAPTION_NAMES[kind] ?? `Block${n ? ` ${n + 1}` : ''}`;
    return { name, from: 'block', texts, values, role: roleByValues(values, names).role, isMixed: true };
  });
}

/** The words beside the ages, in a column of labels such as "Women 0-4". */
function* labelsBesideAges({ rows, axis }: Panel, names: Names): Steps<RowLabel[]> {
  const hasAges = axis.runs === 'down' && !axis.areStages;
  const rests = yield* mapInSteps(rows, ({ cells }) => (hasAges && ageIn(cells[axis.at] ?? '')?.rest) || '');
  const [values, plain] = [[...new Set(rests)], rests.filter((rest) => !rest).length];
  if (2 * plain > rows.length) return [];
  const isMixed = values.some((text) => sexIn(text) ?? (text.length > 2 ? meaningOf(text).quantity : undefined));
  return [
    {
      name: 'Row',
      from: 'block',
      texts: rests,
      values,
      role: isMixed ? roleByValues(values, names).role : undefined,
      isMixed,
    },
  ];
}

/** Of several columns of years or of sexes, such as SexID and Sex, one is read and the rest are plain labels. */
function withOneEach(rowLabels: RowLabel[]): RowLabel[] {
  const clarity = ({ role, values, clue, name, from }: RowLabel): number => {
    const isClear =
      role === 'year'
        ? (text: string) => yearIn(text)
        : role === 'sex'
          ? (text: string) => sexIn(text) ?? isBothSexes(text)
          : (text: string) => meaningOf(text).quantity;
    return (
      4 * Number(!!clue) +
      2 * Number(values.some((text) => isClear(text) && (role === 'year' || !isNumber(text)))) +
      Number(!!role && saysOnly(name, role)) / 2 +
      Number(values.length > 1) -
      Number(from !== 'column')
    );
  };
  const isOutranked = (rowLabel: RowLabel, at: number): boolean =>
    ['year', 'sex', 'indicator'].includes(rowLabel.role ?? '') &&
    rowLabels.some((other, i) => other.role === rowLabel.role && (clarity(other) - clarity(rowLabel) || at - i) > 0);
  return rowLabels.map((rowLabel, at) =>
    isOutranked(rowLabel, at) ? { ...rowLabel, role: undefined, isMixed: rowLabel.from !== 'column' } : rowLabel,
  );
}

/** @param candidates The columns that have no ages, in them or above them. */
export function* rowLabelsOf(panel: Panel, candidates: Field[], names: Names): Steps<RowLabel[]> {
  const rowLabels: RowLabel[] = [];
  for (const field of candidates) {
    yield;
    const rowLabel =
      (panel.axis.runs === 'across' || holdsLabels(field, panel, names)) && rowLabelOf(field, panel, names);
    if (rowLabel && (field.heading || rowLabel.values.some(Boolean))) rowLabels.push(rowLabel);
  }
  return withOneEach([...rowLabels, ...captionLabels(panel.rows, names), ...(yield* labelsBesideAges(panel, names))]);
}
