// JSON-stat, versions 1 and 2: https://json-stat.org/full/
import { InputError } from '../../input/errors.js';
import { field, lineOf } from '../../input/grid/lines.js';

interface Unit {
  base?: string;
  label?: string;
  /** A power of ten. */
  multiplier?: number;
}

interface Dimension {
  label?: string;
  category?: {
    index?: string[] | Record<string, number>;
    label?: Record<string, string>;
    unit?: Record<string, Unit | undefined>;
  };
}

export interface Dataset {
  label?: string;
  /** Version 1 keeps these two inside `dimension`. */
  id?: string[];
  size?: number[];
  dimension: Record<string, Dimension | undefined> & { id?: string[]; size?: number[] };
  /** An object where most cells are empty. */
  value: unknown[] | Record<string, unknown>;
}

const isDataset = (json: unknown): json is Dataset =>
  !!json && typeof json === 'object' && 'dimension' in json && !!json.dimension && 'value' in json && !!json.value;

/** The datasets that some JSON is or has, by name: those of a collection, or the members of a bundle of version 1. */
export function datasetsIn(json: object): [name: string, dataset: Dataset][] {
  const { class: kind, link } = json as { class?: unknown; link?: { item?: unknown } };
  const isCollection = kind === 'collection' && Array.isArray(link?.item);
  const members = isDataset(json) ? [json] : isCollection ? (link.item as unknown[]) : json;
  const found = Object.entries(members).filter((member): member is [string, Dataset] => isDataset(member[1]));
  if (isCollection && !found.length) throw new InputError('notTable', { wording: 'onlyLinks' });
  return found.map(([key, dataset]) => [String(dataset.label ?? key), dataset]);
}

function unitText({ base, label, multiplier }: Unit): string {
  const multiple = multiplier === 3 ? 'thousands' : multiplier === 6 ? 'millions' : undefined;
  return [...new Set([multiple, label, base])].filter(Boolean).join(', ');
}

/** A dimension as columns: its labels, its codes and its units, where it has them. */
function columnsOf(
  id: string,
  dimension: Dimension | undefined,
  size: number,
): { heading: string; cells: unknown[] }[] {
  const { index, label, unit } = dimension?.category ?? {};
  const byPosition = Object.entries(index ?? label ?? {}).sort(([, a], [, b]) => Number(a) - Number(b) || 0);
  const codes = Array.isArray(index) ? index : byPosition.map(([code]) => code);
  if (codes.length !== size) throw new InputError('notTable');
  const labels = codes.map((code) => label?.[code] ?? code);
  const name = String(dimension?.label ?? id);
  return [
    { heading: name, cells: labels },
    ...(name === id && String(labels) === String(codes)
      ? []
      : [{ heading: name === id ? `${id} code` : id, cells: codes }]),
    ...(unit ? [{ heading: 'unit', cells: codes.map((code) => unitText(unit[code] ?? {})) }] : []),
  ];
}

/** A line for each value. The last dimension changes fastest. */
export function* datasetLines(dataset: Dataset): Generator<string> {
  const { label, dimension, value, id = dimension.id, size = dimension.size } = dataset;
  if (!Array.isArray(id) || !Array.isArray(size) || id.length !== size.length) throw new InputError('notTable');
  const dimensions = id.map((name, i) => columnsOf(name, dimension[name], size[i]));
  const count = size.reduce((product, one) => product * one, 1);
  if (Array.isArray(value) && value.length !== count) throw new InputError('notTable');

  if (label) yield lineOf([label]);
  yield lineOf([...dimensions.flat().map(({ heading }) => heading), 'value']);
  const strides = size.map((_, i) => size.slice(i + 1).reduce((product, one) => product * one, 1));
  // Each label comes on many lines, so it is written once.
  const labels = dimensions.map((columns) =>
    columns[0].cells.map((_, at) => columns.map(({ cells }) => `${field(cells[at])}\t`).join('')),
  );
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const start = strides.map((stride, i) => labels[i][Math.floor(Number(key) / stride) % size[i]]).join('');
    yield `${start}${field(Reflect.get(value, key))}\n`;
  }
}
