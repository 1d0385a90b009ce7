// JSON's records as the lines of a table.
import { mapInSteps } from '../../runtime/steps.js';
import { InputError } from '../errors.js';
import { DEEPEST } from './json-text.js';
import { checkColumns, field, lineOf } from './lines.js';

type Fields = [name: string, value: unknown][];

export const isObject = (value: unknown): value is Record<string, unknown> => !!value && typeof value === 'object';
export const isFlatList = (value: unknown): value is unknown[] => Array.isArray(value) && !value.some(isObject);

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

/** A heading for each name in its records, and a row for each record. */
export function* linesOfRecords(json: object): Generator<string | undefined> {
  // Records with the same names share one list of them. A million lists would hold the page while they were collected.
  const shapes = new Map<string, string[]>();
  const all = yield* mapInSteps(recordsIn(json), (record) => {
    const names = record.map(([name]) => name);
    const key = JSON.stringify(names);
    if (!shapes.has(key)) shapes.set(key, names);
    return { names: shapes.get(key) ?? names, texts: record.map(([, value]) => field(value)).join('\t') };
  });
  // Services put a record about the answer itself beside the data. It has no field in common with them.
  const usual = new Set(all[all.length >> 1]?.names);
  const ofData = new Set([...shapes.values()].filter((names) => names.some((name) => usual.has(name))));
  const headings = [...new Set([...ofData].flat())];
  checkColumns(headings.length);
  const columns = new Map(headings.map((name, column) => [name, column]));
  yield lineOf(headings);
  for (const { names, texts } of all) {
    if (!ofData.has(names)) continue;
    const cells = Array<string>(headings.length);
    texts.split('\t').forEach((text, i) => (cells[columns.get(names[i]) ?? 0] = text));
    yield `${cells.join('\t')}\n`;
  }
}
