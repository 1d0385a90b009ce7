import { type Steps, mapInSteps } from '../../numerics/steps.js';
import { InputError } from '../errors.js';
import { roleOf } from '../labels/meaning.js';
import { MOST_COLUMNS } from '../limits.js';
import { datasetIn, datasetLines } from './json-stat.js';
import { DEEPEST, parsedJson } from './json-text.js';
import { field, lineOf } from './lines.js';

type Fields = [name: string, value: unknown][];

const isObject = (value: unknown): value is Record<string, unknown> => !!value && typeof value === 'object';
const isFlatList = (value: unknown): value is unknown[] => Array.isArray(value) && !value.some(isObject);

/** An object's values and lists, each named by the keys that lead to it: "male people". */
function flattened(object: object, path = '', depth = 0): Fields {
  if (depth > DEEPEST) throw new InputError('notTable');
  return Object.entries(object).flatMap(([key, value]): Fields => {
    const name = `${path} ${key}`.trim();
    return isObject(value) && !Array.isArray(value) ? flattened(value, name, depth + 1) : [[name, value]];
  });
}

/** The records in any JSON. Each takes in the plain values of the objects round it. */
function* recordsIn(json: unknown, around: Fields = [], depth = 0): Generator<Fields> {
  if (!isObject(json) || depth > DEEPEST) return;
  if (Array.isArray(json)) {
    for (const item of json) yield* recordsIn(item, around, depth + 1);
    return;
  }
  const fields = flattened(json);
  const plain = [...around, ...fields.filter(([, value]) => !isObject(value))];
  const nested = fields.filter(([, value]) => isObject(value) && !isFlatList(value));
  // Where there are several lists, as under "male" and "female", their keys tell them apart.
  const keyed = (name: string): Fields => (nested.length > 1 ? [...plain, [`key ${'*'.repeat(depth)}`, name]] : plain);
  for (const [name, list] of nested) yield* recordsIn(list, keyed(name), depth + 1);
  if (nested.length) return;

  const lists = fields.filter((field): field is [string, unknown[]] => isFlatList(field[1]));
  const length = Math.max(0, ...lists.map(([, list]) => list.length));
  const columns = lists.filter(([, list]) => list.length === length);
  if (columns.length < 2 || length < 2) return yield plain;
  for (let i = 0; i < length; i++) yield [...plain, ...columns.map(([name, list]): Fields[0] => [name, list[i]])];
}

const leavesOf = (value: unknown): unknown[] => (isObject(value) ? Object.values(value).flat() : [value]);

/** Rows, where the JSON gives them by position and not by name. */
function* rowsIn(json: object): Steps<unknown[][] | undefined> {
  if (Array.isArray(json)) return json.every(isFlatList) ? json : undefined;
  const { columns, data } = json as Record<string, unknown>;
  if (!Array.isArray(columns) || !Array.isArray(data)) return undefined;
  const rows = yield* mapInSteps(data, leavesOf);
  const names = columns.map((column) => (isObject(column) ? (column.text ?? column.name) : column));
  return rows.every((row) => row.length === names.length) ? [names, ...rows] : undefined;
}

/** pandas writes each column as an object, whose keys are the numbers of the rows. */
function withListedColumns(json: object): object {
  const columns = Array.isArray(json) ? [] : Object.entries(json);
  const isByColumn = columns.some(
    ([name, column]) =>
      roleOf(name) === 'age' && isObject(column) && typeof column[0] !== 'object' && 0 in column && 1 in column,
  );
  return isByColumn
    ? Object.fromEntries(
        columns.map(([name, column]) => [name, isObject(column) && 0 in column ? Object.values(column) : column]),
      )
    : json;
}

/** A heading for each name in some records, and a row for each record. */
function* linesOfRecords(records: Iterable<Fields>): Generator<string | undefined> {
  // Records with the same names share one list of them. A million lists would hold the page while they were collected.
  const shapes = new Map<string, string[]>();
  const all = yield* mapInSteps(records, (record) => {
    const names = record.map(([name]) => name);
    const key = JSON.stringify(names);
    if (!shapes.has(key)) shapes.set(key, names);
    return { names: shapes.get(key) ?? names, texts: record.map(([, value]) => field(value)).join('\t') };
  });
  // Services put a record about the answer itself beside the data. It has no field in common with them.
  const usual = new Set(all[all.length >> 1]?.names);
  const ofData = new Set([...shapes.values()].filter((names) => names.some((name) => usual.has(name))));
  const headings = [...new Set([...ofData].flat())];
  if (headings.length > MOST_COLUMNS)
    throw new InputError('tooManyClasses', { count: headings.length, most: MOST_COLUMNS });
  const columns = new Map(headings.map((name, column) => [name, column]));
  yield lineOf(headings);
  for (const { names, texts } of all) {
    if (!ofData.has(names)) continue;
    const cells = Array<string>(headings.length);
    texts.split('\t').forEach((text, i) => (cells[columns.get(names[i]) ?? 0] = text));
    yield `${cells.join('\t')}\n`;
  }
}

/**
 * JSON as the lines of a table: JSON-stat, rows, columns, or records however deeply they are nested.
 * Until it has a line, it yields nothing now and then, so that its caller may pause.
 */
export function* jsonLines(text: string): Generator<string | undefined> {
  const json = yield* parsedJson(text);
  const dataset = datasetIn(json);
  if (dataset) return yield* datasetLines(dataset);
  const rows = yield* rowsIn(json);
  if (rows) for (const row of rows) yield lineOf(row);
  else yield* linesOfRecords(recordsIn(withListedColumns(json)));
}
