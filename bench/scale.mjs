import { strToU8, zipSync } from 'fflate';
import { humanLike } from './contenders.mjs';
import { heapOf } from './crowds.mjs';
import { median, printTable, withPage } from './measure.mjs';

export const element = (tag, attributes, children = '') => `<${tag} ${attributes}>${children}</${tag}>`;

/** A file of many places, from which `where` picks one. */
export function places(bytes) {
  const rows = ['Location,age,mortality,fertility'];
  for (let i = 0, size = 40; ; i++) {
    const age = i % 100;
    const row = `Place ${Math.floor(i / 100)},${age},${(0.001 * 1.06 ** age).toFixed(5)},${age >= 20 && age < 40 ? 0.11 : 0}`;
    if ((size += row.length + 1) > bytes) break;
    rows.push(row);
  }
  return element(
    'critical-fertility',
    'where="Location: Place 0"',
    `<script type="text/csv">${rows.join('\n')}</script>`,
  );
}

/** A matrix with no zero in it: the worst case. */
export function full(size, attributes = '') {
  const row = (i) =>
    Array.from({ length: size }, (_, j) => ((2 * Math.sin(i * j + 3 * i + j) ** 2) / size + 1e-4).toFixed(4)).join(' ');
  return element(
    'leslie-matrix',
    `${attributes} matrix="${Array.from({ length: size }, (_, i) => row(i)).join('; ')}"`,
  );
}

export const leslie = (classes, attributes = '') => element('leslie-matrix', `${attributes} ${humanLike(classes)}`);
const years = (tag) => (count) => element(tag, `years="${count}"`);
const pyramid = (count, step = 5) =>
  element('population-pyramid', `tfr="2000: 2.4; 2100: 2.1" end-year="${2000 + count}" step-years="${step}"`);

const AGES = ['0-9', '10-19', '20-29', '30+'];
const placeName = (n) => `Place ${[...String(n)].map((digit) => 'abcdefghij'[digit]).join('')}ton`;

/** @type {(columns: number) => string} */
export function wide(columns) {
  const cells = (cellAt) => Array.from({ length: columns }, (_, n) => cellAt(n));
  const rows = [
    ['age', ...cells((n) => `Population ${placeName(n)}`)],
    ...AGES.map((age, x) => [age, ...cells((n) => 1000 + n + x)]),
  ];
  return element(
    'population-pyramid',
    `where="Population ${placeName(7)}"`,
    `<script type="text/csv">${rows.join('\n')}</script>`,
  );
}

/**
 * A workbook with one cell in the very last column of each row.
 * @type {(rows: number) => string}
 */
export function sparse(rows) {
  const text = (cell) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  const row = (_, n) =>
    `<row>${text(placeName(n >> 2))}${text(AGES[n % 4])}<c><v>${n + 5}</v></c><c r="XFD${n + 2}"><v>1</v></c></row>`;
  const book = zipSync({
    'xl/workbook.xml': strToU8('<workbook><sheet name="People" r:id="one"/></workbook>'),
    'xl/_rels/workbook.xml.rels': strToU8('<Relationship Id="one" Target="one.xml"/>'),
    'xl/one.xml': strToU8(
      `<sheetData><row>${['place', 'age', 'people'].map(text).join('')}</row>${Array.from({ length: rows }, row).join('')}</sheetData>`,
    ),
  });
  return element(
    'population-pyramid',
    `where="${placeName(7)}" src="data:application/zip;base64,${Buffer.from(book).toString('base64')}"`,
  );
}

const TENFOLD = [
  ['Leslie classes', 50, leslie],
  ['Full matrix, classes', 20, full],
  ['<demo-transition> years', 2500, years('demo-transition')],
  ['<critical-fertility> years', 150, years('critical-fertility')],
  ['<age-transition> years', 400, years('age-transition')],
  ['<population-pyramid> years', 100, pyramid],
  ['Table, bytes', 500_000, places],
  ['Wide table, columns', 490, wide],
  ['Sparse workbook, rows', 2000, sparse],
];

const LIMITS = [
  ['Leslie classes', 500, 1, leslie],
  ['Full matrix, classes', 500, 1, full],
  ['Steps, 3 classes', 100_000, 1, (steps) => element('leslie-matrix', `steps="${steps}"`)],
  ['Steps, 500 Leslie classes', 100_000, 1, (steps) => leslie(500, `steps="${steps}"`)],
  ['Steps, full matrix of 500', 100_000, 1, (steps) => full(500, `steps="${steps}"`)],
  ['<demo-transition> years', 100_000, 1, years('demo-transition')],
  ['<critical-fertility> years', 10_000, 1, years('critical-fertility')],
  ['<age-transition> years', 10_000, 1, years('age-transition')],
  ['<population-pyramid> years, in single years', 10_000, 1, (count) => pyramid(count, 1)],
  ['Table, bytes', 50_000_000, 100, places],
];

/** Runs in the page: the time to draw, once the browser has parsed the markup; then to work out every result as well. */
async function mount(markup) {
  const template = Object.assign(document.createElement('template'), { innerHTML: markup });
  const figure = template.content.firstElementChild;
  const start = performance.now();
  document.body.replaceChildren(figure);
  await figure.updateComplete;
  document.body.getBoundingClientRect();
  const drawn = performance.now();
  const outcome = figure.results ? 'drawn' : figure.error.code;
  return { outcome, drawing: drawn - start, results: performance.now() - drawn };
}

export async function run(browser, origin) {
  /** The median of three mounts in a page that has drawn the same once before; and the heap that the figure holds. */
  const measure = (markup) =>
    withPage(browser, `${origin}/empty.html`, async (tab) => {
      const runs = [];
      for (let round = 0; round < 4; round++) runs.push(await tab.evaluate(mount, markup));
      const held = (await heapOf(tab)).megabytes;
      const time = (name) => median(runs.slice(1).map((one) => one[name])).toFixed(0);
      return { outcome: runs[0].outcome, drawing: time('drawing'), results: time('results'), heap: held.toFixed(1) };
    });
  const count = (value) => value.toLocaleString('en');

  const grown = [];
  for (const [name, usual, markup] of TENFOLD) {
    const [small, large] = [await measure(markup(usual)), await measure(markup(10 * usual))];
    if (small.outcome !== 'drawn' || large.outcome !== 'drawn') throw new Error(`${name}: ${large.outcome}`);
    grown.push([
      name,
      `${count(usual)} → ${count(10 * usual)}`,
      `${small.drawing} → ${large.drawing}`,
      `${small.heap} → ${large.heap}`,
    ]);
  }
  printTable('Ten times the job', ['', 'Size', 'Drawn in, ms', 'Page’s heap, MB'], grown);

  const edges = [];
  for (const [name, limit, excess, markup] of LIMITS) {
    const [under, over] = [await measure(markup(limit)), await measure(markup(limit + excess))];
    edges.push([
      name,
      count(limit),
      `${under.outcome} in ${under.drawing}`,
      under.results,
      `${over.outcome} in ${over.drawing}`,
    ]);
  }
  printTable('At the limits', ['', 'Limit', 'At it, ms', 'All results, ms more', 'Just over, ms'], edges);
}
