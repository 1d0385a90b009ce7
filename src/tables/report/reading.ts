import { lineOf, sheetLine } from '../../input/grid/lines.js';
import { groupBy } from '../../runtime/arrays.js';
import type { Choice } from '../choosing/terms.js';
import { isYear } from '../labels/years.js';
import { type Table, bareLayoutOf } from '../roles/all-series.js';
import { handleOf } from '../roles/row-labels.js';
import type { Reason } from '../roles/tiling.js';
import { type Series, tilingOf } from '../series.js';
import type { TableText } from '../sheets/sheet.js';
import type { TableData } from '../table-data.js';
import type { ColumnReading, ReadColumn, ReadTable, TableReading } from './reading-types.js';

export type { ColumnReading, TableReading };

/** How an element has read its tables. */
export interface Reading {
  tables: TableReading[];
  /** The places, years and the like that `where` has chosen or could choose. */
  choices: Choice[];
  /** The guesses that the figure states, and its doubts, as it words them. */
  notes: string[];
  warnings: string[];
}

const CELLS_SHOWN = 6;

function columnsOf(tables: Table[], series: Series[], data: TableData): ReadColumn[] {
  const [first = series[0]] = series.filter((one) => data.used.has(one));
  const { panel, rowLabels } = tables.find((table) => table.panel === first?.panel) ?? tables[0];
  const rows = (first?.rows ?? panel.rows).slice(0, CELLS_SHOWN);
  const labelled = { sex: null, unit: 1 };
  const { runs, at, areStages, clue: ageClue } = panel.axis;
  const ages =
    runs === 'down' ? [{ field: panel.fields[at], role: areStages ? 'stage' : 'age', clue: ageClue } as const] : [];
  const labels = [...ages, ...rowLabels].flatMap(({ field, role, clue = 'labels' }) => {
    if (!field) return [];
    const own = field === panel.fields[at] && runs === 'down' ? role : role === 'age' ? undefined : role;
    return {
      heading: handleOf(field, panel),
      role: own ?? 'label',
      ...labelled,
      used: !!own,
      evidence: own && [{ clue }],
      cells: rows.map(({ cells }) => cells[field.index] ?? ''),
    } as const;
  });

  const byHandle = groupBy(series, ({ handle }) => handle);
  const numbers = [...byHandle].map(([heading, all]): ReadColumn => {
    const one = all.find((other) => data.used.has(other)) ?? all[0];
    const role = one.quantity === 'mx' ? 'other' : (data.takenFor.get(one) ?? one.quantity ?? 'other');
    const cells =
      runs === 'down'
        ? cellsOf(one)
        : tilingOf(one)
            .groups.slice(0, CELLS_SHOWN)
            .map(({ label, text }) => `${label}: ${text}`);
    const unit = data.units.get(one) ?? one.unit ?? 1 / (one.per ?? 1);
    return {
      heading,
      role: role === 'mx' ? 'other' : role,
      sex: (all.every(({ sex }) => sex === one.sex) && one.sex) || null,
      unit,
      used: data.used.has(one),
      evidence: data.takenFor.has(one) ? [{ clue: 'shape' }] : (one.evidence ?? []),
      cells,
    };
  });
  // The ages come first, and what is not used last.
  const all = [...labels.slice(0, ages.length), ...numbers, ...labels.slice(ages.length)];
  return all.sort((a, b) => Number(b.used) - Number(a.used));
}

const cellsOf = ({ rows, field }: Series): string[] =>
  rows.slice(0, CELLS_SHOWN).map(({ cells }) => cells[field?.index ?? -1] ?? '');

function leftOutOf(tables: Table[], used: Series[], lines: Set<Table['panel']['rows'][0]>): ReadTable['leftOut'] {
  const reasons = new Map<Reason, Map<string, string>>();
  for (const { reason, label, place } of used.flatMap((series) => tilingOf(series).asides))
    reasons.set(reason, (reasons.get(reason) ?? new Map<string, string>()).set(`${place.row} ${label}`, label));
  const count = tables.reduce((rows, { panel }) => rows + panel.rows.length, 0) - lines.size;
  return [
    ...[...reasons].map(([reason, rows]) => ({
      reason,
      count: rows.size,
      labels: [...new Set(rows.values())].slice(0, CELLS_SHOWN),
    })),
    ...(used.length && count ? [{ reason: 'notChosen' as const, count, labels: [] }] : []),
  ];
}

/** The sheets that are used, without the rows that are not. A label that was written once is repeated. */
function excerptOf(tables: Table[], kept: Set<Table['panel']['rows'][0]>): string {
  const sheets = new Set(
    tables.filter(({ panel }) => panel.rows.some((row) => kept.has(row))).map(({ panel }) => panel.sheet),
  );
  const texts = [...sheets].map((sheet) => {
    const own = tables.filter(({ panel }) => panel.sheet === sheet);
    const rows = new Map<number, string[] | undefined>(sheet.rows.map(({ line, cells }) => [line, cells]));
    const [dropped, wanted] = [new Set<number>(), new Set<number>()];
    for (const { panel, rowLabels } of own) {
      panel.rows.forEach((row, at) => {
        (kept.has(row) ? wanted : dropped).add(row.line);
        for (const { isFilledDown, field, texts: labels } of kept.has(row) ? rowLabels : [])
          if (isFilledDown && field)
            rows.set(row.line, Object.assign([...(rows.get(row.line) ?? [])], { [field.index]: labels[at] }));
      });
    }
    // Commas are kept, since they settle what "1.250" is. Tabs do not survive every editor.
    const separator = sheet.separator === ',' ? ',' : ';';
    const lines = [...rows].flatMap(([line, cells]) =>
      cells && (wanted.has(line) || !dropped.has(line)) ? lineOf(cells, separator) : [],
    );
    return (sheet.name === undefined ? '' : sheetLine(sheet.name)) + lines.join('');
  });
  return texts.join('').trimEnd();
}

function tableOf(source: TableText, data: TableData): ReadTable {
  const tables = data.tables.filter((table) => table.source === source);
  const series = data.series.filter(({ name }) => name === source.name);
  const used = series.filter((one) => data.used.has(one));
  const kept = new Set(used.flatMap(({ rows }) => rows));
  const leftOut = leftOutOf(tables, used, kept);
  const isWhole = !leftOut.some(({ reason }) => reason === 'notChosen');
  return {
    name: source.name,
    ages: tables[0].panel.axis.runs,
    columns: columnsOf(tables, series, data),
    leftOut,
    text: isWhole ? source.text : excerptOf(tables, kept),
  };
}

/** One choice for each label, with all the values that are known for it. */
export function mergeChoices(choices: Choice[]): Choice[] {
  const merged = new Map<string, Choice>();
  for (const choice of choices) {
    const before = merged.get(choice.name) ?? choice;
    merged.set(choice.name, {
      ...before,
      values: choice.values.length > before.values.length ? choice.values : before.values,
    });
  }
  const isOfYears = ({ values }: Choice): number => Number(isYear(values[0]));
  return [...merged.values()].filter(({ values }) => values.length > 1).sort((a, b) => isOfYears(a) - isOfYears(b));
}

/** The choices that have been made or asked for, and that of a year. */
export function choicesIn({ choices, series }: TableData): Choice[] {
  const dated = series.flatMap(({ labels }) => labels.find(({ role }) => role === 'year') ?? []);
  const years = dated.length
    ? [{ name: dated[0].name, values: [...new Set(dated.map(({ text }) => text))], chosen: null }]
    : [];
  return mergeChoices([...choices, ...years]);
}

/** A table in which no ages were found still has columns, one of which the author may say they are. */
function unreadTable(source: TableText): ReadTable[] {
  const { headings, rows } = bareLayoutOf(source);
  const columns = headings.map((heading, at): ReadColumn => {
    const cells = rows.slice(0, CELLS_SHOWN).map((row) => row[at] ?? '');
    return { heading, role: 'other', sex: null, unit: 1, used: false, evidence: [], cells };
  });
  return columns.length ? [{ name: source.name, ages: null, columns, leftOut: [], text: source.text }] : [];
}

export function tablesIn(data: TableData): ReadTable[] {
  if (data.asRead) return data.asRead;
  return data.sources.flatMap((source) => {
    if (data.tables.some((table) => table.source === source)) return tableOf(source, data);
    return data.fault?.code === 'noAgeColumn' ? unreadTable(source) : [];
  });
}
