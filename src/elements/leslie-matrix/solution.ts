import { InputError } from '../../input/errors.js';
import { type Analysis, analyse, spectrum } from '../../models/matrix/analysis.js';
import { netReproductiveRate } from '../../models/matrix/generations.js';
import { type LifeCycle, scaleBirths } from '../../models/matrix/leslie.js';
import { type Frame, project } from '../../models/matrix/projection.js';
import type { Complex } from '../../numerics/complex.js';
import { lazy } from '../../numerics/lazy.js';
import { type Matrix, type Vector, mapCells, sum } from '../../numerics/vectors.js';
import type { Given } from '../../widget/definition.js';
import type { SceneOf, ViewOf } from '../shared/scene.js';
import { strideFor } from '../shared/sizes.js';
import type { leslieMatrix } from './messages.js';
import { checkLength } from './parameters.js';
import { type Inputs, type Source, sourceOf } from './source.js';

export interface Solution {
  /** Before births are scaled. This is what the reader edits. */
  source: Source;
  matrix: Matrix;
  cycle: LifeCycle | null;
  /** The preset whose stages these are. */
  species?: 'loggerhead' | 'killer-whale';
  /** The attribute that keeps the author's table from being used. */
  overridesTable?: string;
  labels?: readonly string[];
  start: Vector;
  steps: number;
  stepYears: number;
  analysis(): Analysis;
  /** R₀. */
  offspring(): number | null;
  eigenvalues(): Complex[];
  frames(): Frame[];
}

export type Scene = SceneOf<Solution, typeof leslieMatrix>;
export type View = ViewOf<Solution, typeof leslieMatrix>;

const STAGES: Record<string, number | undefined> = { loggerhead: 7, 'killer-whale': 4 };

export function solve(values: Inputs, given: Given): Solution {
  const { preset, tables, originOf } = given;
  const own = ['matrix', 'fertility'].find((name) => originOf(name) === 'attribute');
  // A script may change a species' rates and keep its stages. A pasted matrix blanks `reproduction`, and does not.
  const keepsStages = !own && originOf('reproduction') !== 'current' && values.matrix?.length === STAGES[preset ?? ''];
  const isSpecies = (preset === 'loggerhead' || preset === 'killer-whale') && keepsStages;
  const { source, unscaled, unscaledOffspring } = given.despite(['fertilityScale', 'steps'], () => {
    const read = sourceOf(values, given);
    // Both species' births are their first rows, which their shapes alone would not tell.
    const births = read.births ?? (isSpecies ? mapCells(read.matrix, (cell, to) => (to ? 0 : cell)) : null);
    const cycle = births && { matrix: read.matrix, births };
    return {
      source: { ...read, births },
      unscaled: cycle,
      unscaledOffspring: lazy(() => cycle && netReproductiveRate(cycle)),
    };
  });
  const size = source.matrix.length;

  const { fertilityScale, labels = source.labels } = values;
  if (!source.births && fertilityScale !== 1) throw new InputError('birthsUnknown', {}, { name: 'fertility-scale' });

  const cycle = unscaled && fertilityScale !== 1 ? scaleBirths(unscaled, fertilityScale) : unscaled;
  const { matrix } = cycle ?? source;

  const initial = originOf('initial') === 'preset' && values.initial?.length !== size ? undefined : values.initial;
  checkLength('initial', initial, size);
  checkLength('labels', labels, size);
  const start = initial ?? source.start ?? matrix.map((_, x) => (x === 0 || size > 12 ? 100 : 0));
  if (sum(start) === 0) throw new InputError('nobody', {}, { name: 'initial' });

  const steps = values.steps ?? Math.max(30, 2 * size);
  const analysis = lazy(() => analyse(matrix));
  return {
    source,
    matrix,
    cycle,
    species: isSpecies ? preset : undefined,
    overridesTable: tables.length ? own : undefined,
    labels,
    start,
    steps,
    stepYears: values.stepYears ?? source.width ?? 1,
    analysis,
    offspring() {
      const offspring = unscaledOffspring();
      return offspring && offspring * fertilityScale;
    },
    eigenvalues: lazy(() => spectrum(analysis())),
    frames: lazy(() => project(matrix, start, steps, strideFor(steps))),
  };
}

export const hasStable = ({ analysis }: Solution): boolean => analysis().stable !== null;

/** The last kept frame at or before a step. */
export const frameAt = ({ frames }: Solution, step: number): Frame =>
  frames().findLast((frame) => frame.step <= step) ?? frames()[0];
