import { lazy } from '../../numerics/memo.js';
import { findLastIndex } from '../../numerics/search.js';
import { type Steps, mapInSteps } from '../../numerics/steps.js';
import { InputError } from '../errors.js';
import { ageIn, isSpan, unpacker } from '../labels/ages.js';
import { meaningOf } from '../labels/meaning.js';
import { isTotal, says, without } from '../labels/words.js';
import { yearIn } from '../labels/years.js';
import { MOST_STEPS } from '../limits.js';
import type { Field } from '../observations/headings.js';
import type { Observation } from '../observations/observation.js';
import type { DataRow, Panel } from '../observations/panels.js';
import { bundlesOf } from './bundles.js';
import { type Facet, facetsOf } from './facets.js';
import type { Names } from './names.js';

/** A cell, before its number is read. */
interface Slot extends Pick<Observation, 'label' | 'age'> {
  row: DataRow;
  field: Field;
}

/** The cells of one series, down a column or along a row, with the labels that they share. */
export interface Strip {
  /** The lines of headings above it, without any ages. */
  lines: string[];
  /** Its column, if it runs down one. */
  field?: Field;
  rows: DataRow[];
  labels: [Facet, string][];
  slots(): Slot[];
}

/** A panel's cells as strips, and the ways in which their rows are labelled. */
interface Stripped {
  facets: Facet[];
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
  const facets = yield* facetsOf(panel, others, names);
  const labels = rows.map(({ cells }) => cells[axis.at] ?? '');
  const ages = agesOf(labels, axis.areStages);
  const bundles = yield* bundlesOf(yield* mapInSteps(ages, keyOf), facets);
  const isBlank = ({ index, heading }: Field): boolean =>
    !meaningOf(heading).quantity && !rows.some(({ cells }, at) => ages[at] && cells[index]);
  const values = others.filter(
    (field) => !facets.some((facet) => facet.field === field) && (!isBlank(field) || !!yearIn(field.heading)),
  );
  checkCount(bundles.length * values.length);

  const strips = yield* mapInSteps(bundles, (bundle) => {
    const own = bundle.map((at) => rows[at]);
    const aged = bundle.filter((at) => ages[at]);
    const [first = bundle[0]] = aged;
    const shared = facets.flatMap((facet): Strip['labels'] =>
      facet.values.length === 1 || aged.every((at) => facet.texts[at] === facet.texts[first])
        ? [[facet, facet.texts[first]]]
        : [],
    );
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
      ? values.map((field) => ({ lines: field.lines, field, rows: own, labels: shared, slots: () => slotsOf(field) }))
      : [];
  });
  return { facets, strips: strips.flat() };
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
  const facets = yield* facetsOf(panel, fields.filter(isLabel), names);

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
    const shared = facets.map((facet): Strip['labels'][0] => [facet, facet.texts[at]]);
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
  return { facets, strips: strips.flat() };
}

/** From here on it no longer matters which way the ages run. */
export const stripsOf = (panel: Panel, names: Names): Steps<Stripped> =>
  (panel.axis.runs === 'down' ? stripsDown : stripsAcross)(panel, names);
