import type { TableValues } from '../../figure/data/parameters.js';
import { type Parameter, type Values, choice, limited, list, moment, number } from '../../figure/parameter.js';
import { InputError } from '../../input/errors.js';
import { MOST_STEPS } from '../../input/limits.js';
import { namesApart, readList } from '../../input/list.js';
import { type LabelledMatrix, matrixInSteps, writeMatrix } from '../../input/matrices/matrix.js';
import { readNames, writeNames } from '../../input/names.js';
import { type Thousands, writeNumber } from '../../input/number.js';
import type { Matrix, Vector } from '../../numerics/vectors.js';
import { type Steps, finish } from '../../runtime/steps.js';
import { countryYear, femaleShare, takesCountry } from '../shared/people/country-year.js';

/** The labels that came with a matrix. They are kept aside, so that the property is a plain list of rows. */
export const labelsWith = new WeakMap<Matrix, LabelledMatrix['labels']>();

function* readSquare(text: string, thousands: Thousands): Steps<Matrix | undefined> {
  if (!text.trim()) return undefined;
  const { matrix, labels } = yield* matrixInSteps(text, thousands);
  labelsWith.set(matrix, labels);
  return matrix;
}

/** One row of births stands for a matrix that has no others. */
function* readBirths(text: string, thousands: Thousands): Steps<Matrix | undefined> {
  try {
    return yield* readSquare(text, thousands);
  } catch (fault) {
    if (!(fault instanceof InputError) || fault.code !== 'notSquare' || fault.details.rows !== 1) throw fault;
    const row = readList(text, thousands).map((value) => limited(value, writeNumber(value), {}));
    return row.map((_, to) => (to ? row.map(() => 0) : row));
  }
}

const matrixReadBy = (readInSteps: typeof readSquare): Parameter<Matrix | undefined> => ({
  default: undefined,
  readInSteps,
  read: (text, thousands) => finish(readInSteps(text, thousands)),
  write: (matrix) => writeMatrix({ matrix, labels: labelsWith.get(matrix) }),
});

const square = matrixReadBy(readSquare);

/** The names that came with some counts, as in R's `c(young = 4, old = 9)`. */
export const namesWith = new WeakMap<Vector, string[] | undefined>();

const plainCounts = list({ default: undefined });

const counts: typeof plainCounts = {
  ...plainCounts,
  read(text, thousands) {
    const values = plainCounts.read(text, thousands) ?? [];
    const { names } = namesApart(text);
    namesWith.set(values, names?.length === values.length ? names : undefined);
    return values;
  },
  write(values) {
    const named = namesWith.get(values)?.map((name, i) => `"${name}" = ${writeNumber(values[i])}`);
    return named ? `c(${named.join(', ')})` : plainCounts.write(values);
  },
};

const names: Parameter<readonly string[] | undefined> = {
  default: undefined,
  read: (text) => (text.trim() ? readNames(text) : undefined),
  write: writeNames,
};

/** What a table or a country gives another way. */
export const OF_THE_DATA = ['matrix', 'reproduction', 'fertility', 'survival', 'initial', 'labels', 'stepYears'];

export const parameters = {
  /** A country or a region, by its name in any language or its ISO code: see [Countries](../countries.md). It gives the matrix and the women of one `year`. */
  country: takesCountry(...OF_THE_DATA, 'steps', 'femaleShare'),
  /** With `country`: the year of its figures. By default, that of the UN's last estimates. */
  year: countryYear,
  /** The projection's axis: `linear`, `log`, or `auto`, which is a log scale if the counts differ too widely for the other. */
  scale: choice({ role: 'look', default: 'auto', choices: ['auto', 'linear', 'log'] }),
  /** Multiplies every birth, where births are known. */
  fertilityScale: number({ default: 1, unit: 'share', most: 1000, slider: [0, 2, 0.01] }),
  /** Any square matrix with no negative cell. The column is the class left, and the row the class entered. One that takes the place of a life table needs its own `step-years`. */
  matrix: { ...square, editor: 'matrix', replaces: ['fertility', 'survival'] } as typeof square,
  /** The part of `matrix` that is births, or just its first row. Without it, births are known only for a Leslie-shaped matrix. */
  reproduction: matrixReadBy(readBirths),
  /** Offspring per step by class: the first row. */
  fertility: list({ default: undefined, replaces: ['matrix', 'reproduction'] }),
  /** The share of each class that reaches the next: one fewer than `fertility`; or as many, the last then staying. */
  survival: list({ default: undefined, most: 1, replaces: ['matrix', 'reproduction'] }),
  /** The counts at the start. By default a table's population; or 100 in the first class; or, past 12 classes, in each. */
  initial: counts,
  /** How many steps to project: by default 30, or two for each class. */
  steps: number({ default: undefined, whole: true, most: MOST_STEPS, slider: [1, 200, 1], isKept: false }),
  /** The step that is shown. */
  step: moment({ whole: true }),
  /** The years in a step: by default 1, or a life table's usual age width. */
  stepYears: number({ default: undefined, unit: 'years', above: 0, most: 1000 }),
  /** The classes' names, divided by semicolons or commas. */
  labels: names,
  /** The share of girls among a life table's births. It applies to an ecologist's offspring only if it is given. */
  femaleShare,
  /** For a table of lₓ and mₓ: whether the count is just before breeding (`pre`) or just after (`post`, the default). */
  census: choice({ default: undefined, choices: ['pre', 'post'] }),
};

export type Inputs = Values<typeof parameters> & Partial<TableValues>;

export function checkLength(name: string, values: readonly unknown[] | undefined, expected: number): void {
  if (values && values.length !== expected)
    throw new InputError('wrongSize', { count: values.length, expected }, { name });
}
