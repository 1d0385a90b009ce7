import { isFlatList, isObject, linesOfRecords } from '../../input/grid/json-records.js';
import { parsedJson } from '../../input/grid/json-text.js';
import { lineOf, sheetLine } from '../../input/grid/lines.js';
import { type Steps, mapInSteps } from '../../runtime/steps.js';
import { roleOf } from '../labels/meaning.js';
import { datasetLines, datasetsIn } from './json-stat.js';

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

/**
 * JSON as the lines of a table: JSON-stat, rows, columns, or records however deeply they are nested.
 * Until it has a line, it yields nothing now and then, so that its caller may pause.
 */
export function* jsonLines(text: string): Generator<string | undefined> {
  const json = yield* parsedJson(text);
  const datasets = Array.isArray(json) ? [] : datasetsIn(json);
  for (const [name, dataset] of datasets) {
    if (datasets.length > 1) yield sheetLine(name);
    yield* datasetLines(dataset);
  }
  if (datasets.length) return;
  const rows = yield* rowsIn(json);
  if (rows) for (const row of rows) yield lineOf(row);
  else yield* linesOfRecords(withListedColumns(json));
}
