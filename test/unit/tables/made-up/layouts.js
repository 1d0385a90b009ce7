// Writes a made-up population in the ways that statistics offices lay theirs out.
import { labelOf } from './languages.js';

const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
const product = (lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);

/** Each dimension's values, as `{ label, parts }`, where the parts are the indices that a value sums. */
function dimensionsOf({ words, places, years, groups, width, extras }) {
  const single = (label, index) => ({ label: String(label), parts: [index] });
  const span = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);
  const ages = span(0, groups).map((x) => {
    const template = x === groups - 1 ? words.last : width === 1 ? 'A' : words.group;
    return single(
      x === 0 && width === 1 && extras.infants ? words.infants : labelOf(template, x * width, (x + 1) * width),
      x,
    );
  });
  const broad = [
    { label: labelOf(words.group, 0, 15), parts: span(0, 15 / width) },
    { label: labelOf(words.group, 15, 65), parts: span(15 / width, 65 / width) },
    { label: labelOf(words.last, 65), parts: span(65 / width, groups) },
  ];
  const everyone = { label: words.allAges, parts: span(0, groups + Number(extras.unknown)) };
  const sexes = [single(words.male, 0), single(words.female, 1)];
  return {
    place: places.map(single),
    year: years.map(single),
    sex: extras.both ? [{ label: words.both, parts: [0, 1] }, ...sexes] : sexes,
    age: [
      ...(extras.total === 'first' ? [everyone] : []),
      ...ages,
      ...(extras.unknown ? [single(words.unknown, groups)] : []),
      ...(extras.broad ? broad : []),
      ...(extras.total === 'last' ? [everyone] : []),
    ],
  };
}

/**
 * The cells of a table. `down`, `across` and `blocks` name the dimensions that run each way, the outermost first.
 * `count(place, year, sex, age)` gives the people by index.
 */
export function cellsOf(table, count) {
  const { words, down, across, blocks, style } = table;
  const dimensions = dimensionsOf(table);
  const combinations = (names) => product(names.map((name) => dimensions[name].map((value) => ({ name, ...value }))));
  const numberAt = (values) => {
    const parts = ['place', 'year', 'sex', 'age'].map(
      (name) => values.find((value) => value.name === name)?.parts ?? [0],
    );
    return style.format(total(product(parts).map((indices) => count(...indices))));
  };
  /** Labels, with those that only repeat the ones before left blank. */
  const once = (values, before, n) =>
    before?.slice(0, n + 1).every(({ label }, i) => label === values[i].label) ? '' : values[n].label;

  const columns = combinations(across);
  const stubs = down.map((name) => (name === 'age' && style.noAgeHeading ? '' : words[name]));
  const headings = !across.length
    ? [[...stubs, words.people]]
    : style.joined
      ? [[...stubs, ...columns.map((values) => values.map(({ label }) => label).join(style.joined))]]
      : across.map((_, n) => [
          ...stubs.map((stub) => (n === (style.stubsOnTop ? 0 : across.length - 1) ? stub : '')),
          ...columns.map((values, i) => (style.spans ? once(values, columns[i - 1], n) : values[n].label)),
        ]);
  const body = combinations(blocks).flatMap((block, b, all) => [
    ...block.flatMap((_, n) => (once(block, all[b - 1], n) ? [[block[n].label]] : [])),
    ...combinations(down).map((values, i, rows) => [
      ...values.map(({ label }, n) => (style.spans && values[n].name !== 'age' ? once(values, rows[i - 1], n) : label)),
      ...columns.map((column) => numberAt([...block, ...values, ...column])),
    ]),
  ]);
  const rows = [
    ...(style.title ? [['Table 3'], [words.people], []] : []),
    ...headings,
    ...body,
    ...(style.title ? [[], ['Source: made up, 2024']] : []),
  ];
  return rows.map((cells) => Array.from(headings[0], (_, i) => cells[i] ?? ''));
}

export const textOf = (rows, separator) =>
  rows
    .map((cells) => cells.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)).join(separator))
    .join('\r\n');
