// PC-Axis files, as Statistics Sweden describes them: https://www.scb.se/en/services/statistical-programs-for-px-files/px-file-format/
// They hold the same cube of values as JSON-stat does. Only a file's first language is read.
import { InputError, tooLarge } from '../../input/errors.js';
import { MOST_HELD_BYTES } from '../../input/limits.js';
import { ROWS_IN_STEP, type Steps, mapInSteps } from '../../runtime/steps.js';
import { type Dataset, datasetLines } from './json-stat.js';

/** The values of each keyword, by the keyword and its variable: `STUB`, `VALUES(age)`. */
type Keywords = Map<string, string[]>;

/** A file with keys leaves out its rows of zeros, so its cube may be far larger than its text. */
const MOST_CELLS = MOST_HELD_BYTES / 5;

const broken = (): InputError => new InputError('notTable', { wording: 'brokenPcAxis' });

/** Reads the statements up to `DATA=`, where it leaves `tokens`. */
function* keywordsIn(text: string, tokens: RegExp): Steps<Keywords> {
  const keywords: Keywords = new Map();
  let [name, values]: [string, string[] | undefined] = ['', undefined];
  for (let token, count = 1; (token = tokens.exec(text)?.[0]); count++) {
    if (count % ROWS_IN_STEP === 0) yield;
    // A long text is cut into several quoted pieces, with no comma between them.
    const piece = token.replaceAll('"', '');
    if (token === '=' && name === 'DATA') return keywords;
    if (token === ';') [name, values] = ['', undefined];
    else if (token === '=' && !values) keywords.set(name, (values = ['']));
    else if (!values) name += piece;
    else if (token === ',') values.push('');
    else values[values.length - 1] += piece;
  }
  throw broken();
}

function* cellsIn(text: string, tokens: RegExp): Generator<string> {
  for (let token; (token = tokens.exec(text)?.[0]);)
    if (token !== ',' && token !== ';') yield token.replaceAll('"', '');
}

/** Dots stand for a missing value, and a dash for none. */
const valueOf = (cell: string): number | string =>
  cell === '-' ? 0 : Number.isNaN(Number(cell || '?')) ? cell : Number(cell);

/** The whole cube, from rows that each start with a key for every variable of the stub. */
function* keyedValues(cells: string[], keys: string[][], count: number): Steps<unknown[]> {
  const width = keys.reduce((rest, { length }) => rest / length, count);
  const places = keys.map((own) => new Map(own.map((key, at) => [key, at])));
  const values = Array<unknown>(count).fill(0);
  for (let at = 0; at < cells.length; at += keys.length + width) {
    const row = places.reduce((start, own, i) => start * keys[i].length + (own.get(cells[at + i]) ?? NaN), 0);
    if (Number.isNaN(row) || at + keys.length + width > cells.length) throw broken();
    for (let i = 0; i < width; i++) values[row * width + i] = valueOf(cells[at + keys.length + i]);
    yield;
  }
  return values;
}

export function* pcAxisLines(text: string): Generator<string | undefined> {
  const tokens = /"[^"]*"|[=,;]|[^\s"=,;]+/g;
  const keywords = yield* keywordsIn(text, tokens);
  const valuesOf = (keyword: string): string[] => keywords.get(keyword) ?? [];
  const [stub, id] = [valuesOf('STUB'), [...valuesOf('STUB'), ...valuesOf('HEADING')]];
  const labels = id.map((name) => valuesOf(`VALUES(${name})`));
  const count = labels.reduce((product, { length }) => product * length, 1);
  if (!id.length || !count) throw broken();
  if (count > MOST_CELLS) throw tooLarge(MOST_HELD_BYTES);

  const cells = yield* mapInSteps(cellsIn(text, tokens), String, 20 * ROWS_IN_STEP);
  const keys = stub.map((name) => valuesOf(`${valuesOf(`KEYS(${name})`)[0]}(${name})`));
  const hasKeys = keys.length > 0 && keys.every(({ length }, i) => length === labels[i].length);
  if (!hasKeys && cells.length !== count) throw broken();
  const value = yield* hasKeys ? keyedValues(cells, keys, count) : mapInSteps(cells, valueOf, 20 * ROWS_IN_STEP);

  // With several measures, each has a unit of its own.
  const categoryOf = (name: string, index: string[]): object => ({
    index,
    unit: valuesOf('CONTVARIABLE').includes(name)
      ? Object.fromEntries(index.map((one) => [one, { label: valuesOf(`UNITS(${one})`)[0] }]))
      : undefined,
  });
  const dimension = Object.fromEntries(id.map((name, i) => [name, { category: categoryOf(name, labels[i]) }]));
  const label = [valuesOf('TITLE')[0], !keywords.has('CONTVARIABLE') && valuesOf('UNITS')[0]]
    .filter(Boolean)
    .join(', ');
  yield* datasetLines({ label, id, size: labels.map(({ length }) => length), dimension, value } as Dataset);
}
