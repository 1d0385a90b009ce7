import { InputError } from '../../input/errors.js';
import { MOST_STEPS } from '../../input/limits.js';
import { findLastIndex, groupBy } from '../../runtime/arrays.js';
import { lazy } from '../../runtime/memo.js';
import { type Steps, mapInSteps } from '../../runtime/steps.js';
import { type AgeGroup, ageIn, isSpan, unpacker } from '../labels/ages.js';
import { meaningOf } from '../labels/meaning.js';
import { isTotal, says, without } from '../labels/words.js';
import { yearIn } from '../labels/years.js';
import type { Observation } from '../layout/cells.js';
import type { Field } from '../layout/headings.js';
import type { DataRow, Panel } from '../layout/panels.js';
import type { Names } from './authors-names.js';
import { type Bundle, bundlesOf } from './bundles.js';
import { type RowLabel, rowLabelsOf } from './row-labels.js';

/** A cell, before its number is read. */
interface Slot extends Pick<Observation, 'label' | 'age'> {
  row: DataRow;
  field: Field;
}

/** An age that has no cell. */
export type Absent = Pick<Observation, 'label' | 'age'>;

/** The cells of one series, down a column or along a row, with the labels that they share. */
export interface Strip {
  /** The lines of headings above it, without any ages. */
  lines: string[];
  /** Its column, if it runs down one. */
  field?: Field;
  rows: DataRow[];
  labels: [RowLabel, string][];
  slots(): Slot[];
  /** The ages for which only the other sex has a row. */
  absent?(): Absent[];
}

/** A panel's cells as strips, and the ways in which their rows are labelled. */
interface Stripped {
  rowLabels: RowLabel[];
  strips: Strip[];
}

const keyOf = (age: Slot['age']): string => (age ? `${age.from} ${age.to ?? (age.open ? '+' : age.from)}` : '');

/** The ages of some labels. Words that few of them share are not a way of writing ages that we can trust. */
function agesOf(labels: string[], areStages = false): Slot['age'][] {
  const distinct = [...new Set(labels)];
  // A fish is 0+ in its first year, and 1+ in its second.
  const areFish = distinct.length > 2 && distinct.every((label, i) => label === `${parseInt(distinct[0]) + i}+`);
  const groups = distinct.map((label, from) =>
    areStages ? { from, rest: '' } : ageIn(areFish ? label.slice(0, -1) : label),
  );
  const counts = new Map<string, number>();
  for (const group of groups) if (group) counts.set(group.rest, (counts.get(group.rest) ?? 0) + 1);
  const ages = new Map(
    groups.map((group, i) => [
      distinct[i],
      group && { ...group, isLoose: !!group.rest && (counts.get(group.rest) ?? 0) < 3 },
    ]),
  );
  return labels.map((label) => ages.get(label));
}

function checkCount(count: number): void {
  if (count > 4 * MOST_STEPS) throw new InputError('tooManyClasses', { count, most: 4 * MOST_STEPS });
}

/** A stray or missing separator would put numbers under the wrong headings. */
function checkLength({ cells, line }: DataRow, { sheet, width: expected }: Panel): void {
  // With other separators than spaces, blanks at the end of a row may have been left out or added.
  const count = sheet.separator === ' ' ? cells.length : Math.max(findLastIndex(cells, Boolean) + 1, expected);
  if (count !== expected) throw new InputError('rowLength', { count, expected }, { row: line });
}

function* stripsDown(panel: Panel, names: Names): Steps<Stripped> {
  const { rows, fields, axis } = panel;
  const others = fields.filter(({ index }) => index !== axis.at);
  const rowLabels = yield* rowLabelsOf(panel, others, names);
  const labels = rows.map(({ cells }) => cells[axis.at] ?? '');
  const ages = agesOf(labels, axis.areStages);
  const bundles = yield* bundlesOf(yield* mapInSteps(ages, keyOf), rowLabels);
  const isBlank = ({ index, heading }: Field): boolean =>
    !meaningOf(heading).quantity && !rows.some(({ cells }, at) => ages[at] && cells[index]);
  const labelling = new Set(rowLabels.map(({ field }) => field));
  const values = others.filter((field) => !labelling.has(field) && (!isBlank(field) || !!yearIn(field.heading)));
  checkCount(bundles.length * values.length);

  const settingOf = ([first]: Bundle): string =>
    rowLabels.map(({ role, texts }) => (role && role !== 'sex' && role !== 'age' ? texts[first] : '')).join('\n');
  const bySetting = lazy(() => groupBy(bundles, settingOf));
  const absentFrom = (bundle: Bundle): Absent[] => {
    const siblings = rowLabels.some(({ role }) => role === 'sex') ? (bySetting().get(settingOf(bundle)) ?? []) : [];
    const overlaps = (one: Slot['age'], { from, to = from, open }: AgeGroup): boolean =>
      !!one && one.from <= (open ? Infinity : to) && (!!one.open || from <= (one.to ?? one.from));
    const lacking = siblings
      .slice(0, 3)
      .flat()
      .filter((row) => ages[row] && !bundle.some((at) => overlaps(ages[at], ages[row] as AgeGroup)));
    const absent = [...new Map(lacking.map((row) => [labels[row], { label: labels[row], age: ages[row] }])).values()];
    // Where most are absent, the two sexes are grouped in different ways.
    return absent.length > bundle.length ? [] : absent;
  };

  const strips = yield* mapInSteps(bundles, (bundle) => {
    const own = bundle.map((at) => rows[at]);
    const aged = bundle.filter((at) => ages[at]);
    const [first = bundle[0]] = aged;
    const shared = rowLabels.flatMap((rowLabel): Strip['labels'] =>
      rowLabel.values.length === 1 || aged.every((at) => rowLabel.texts[at] === rowLabel.texts[first])
        ? [[rowLabel, rowLabel.texts[first]]]
        : [],
    );
    const absent = lazy(() => absentFrom(bundle));
    const checked = lazy(() => aged.forEach((at) => checkLength(rows[at], panel)));
    const slotsOf = (field: Field): Slot[] => {
      checked();
      return bundle.map((at) => ({
        label: labels[at] || (rows[at].cells.find(isTotal) ?? ''),
        age: ages[at],
        row: rows[at],
        field,
      }));
    };
    return aged.length
      ? values.map((field) => ({
          lines: field.lines,
          field,
          rows: own,
          labels: shared,
          slots: () => slotsOf(field),
          absent,
        }))
      : [];
  });
  return { rowLabels, strips: strips.flat() };
}

function* stripsAcross(panel: Panel, names: Names): Steps<Stripped> {
  const { rows, fields, ageLine, axis } = panel;
  const written = fields.map(({ lines }) => lines[ageLine] ?? '');
  const labels = written.map(unpacker(written));
  const all = agesOf(labels, axis.areStages);
  // A heading to the left of the ages may have a number in it: "ISO3", "Year (1 July)".
  const start = axis.areStages
    ? 1
    : all.findIndex(
        (age, index) =>
          age && (!age.isLoose || isSpan(age) || (fields[index].isNumeric && age.from === all[index + 1]?.from)),
      );
  const ages = all.map((age, index) => (index < start ? undefined : age));
  const first = ages.findIndex(Boolean);
  const isAside = (field: Field): boolean =>
    field.isNumeric &&
    !ages[field.index] &&
    (isTotal(labels[field.index]) || says(labels[field.index], 'unknown', 'over') || field.index > first);
  const isLabel = (field: Field): boolean => !ages[field.index] && !isAside(field);
  const rowLabels = yield* rowLabelsOf(panel, fields.filter(isLabel), names);

  // Words beside the ages that most columns lack are a way of writing them, as "and over" is.
  const restOf = ({ index }: Field): string =>
    axis.areStages || ages[index]?.isLoose ? '' : (ageIn(labels[index])?.rest ?? '');
  const columns = new Map<string, { lines: string[]; fields: Field[] }>();
  for (const field of fields.filter(({ index }) => ages[index])) {
    const lines = field.lines.map((line, n) => (n === ageLine ? restOf(field) : line));
    const column = columns.get(lines.join('\n')) ?? { lines, fields: [] };
    column.fields.push(field);
    columns.set(lines.join('\n'), column);
  }
  for (const field of fields.filter(isAside)) {
    const label = labels[field.index];
    if (!isTotal(label) && !says(label, 'unknown', 'over')) continue;
    const rest = without(label, 'total', 'unknown', 'over', 'age', 'aged');
    const key = field.lines.map((line, n) => (n === ageLine ? rest : line)).join('\n');
    (columns.get(key) ?? (columns.size === 1 ? [...columns.values()][0] : undefined))?.fields.push(field);
  }
  checkCount(rows.length * columns.size);

  const strips = yield* mapInSteps(rows, (row, at) => {
    const shared = rowLabels.map((rowLabel): Strip['labels'][0] => [rowLabel, rowLabel.texts[at]]);
    return [...columns.values()].map(({ lines, fields: own }) => ({
      lines,
      rows: [row],
      labels: shared,
      slots() {
        checkLength(row, panel);
        return own.map((field) => ({ label: written[field.index], age: ages[field.index], row, field }));
      },
    }));
  });
  return { rowLabels, strips: strips.flat() };
}

/** From here on it no longer matters which way the ages run. */
export const stripsOf = (panel: Panel, names: Names): Steps<Stripped> =>
  (panel.axis.runs === 'down' ? stripsDown : stripsAcross)(panel, names);
