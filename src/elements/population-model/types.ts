import type { counts } from '../../i18n/messages/counts.js';
import type { Chances } from '../../models/equations/chance.js';
import type { Course, Fate } from '../../models/equations/course.js';
import type { Equilibrium } from '../../models/equations/equilibria.js';
import type { Counted } from '../../models/equations/fit.js';
import type { Path } from '../../models/equations/path.js';
import type { System } from '../../models/equations/system.js';
import type { Equations, Values } from '../../models/equations/types.js';
import type { SceneOf, ViewOf } from '../shared/scene.js';
import type { populationModel } from './messages.js';

export interface Solution {
  /** As it was written. */
  text: string;
  preset?: string;
  equations: Equations;
  /** All that has a value. */
  names: ReadonlySet<string>;
  /** The constants in force; those of them that are not the text's own; and those that are fitted. */
  values: Values;
  overridden: string[];
  fitted: readonly string[];
  unsettled: string[];
  isPoorFit: boolean;
  system: System;
  duration: number;
  timeUnit: string;
  /** A table's counts, the date of its first, and its heading for time if that is not years. */
  counts: Counted[];
  first: number;
  timeHeading?: string;
  path(): Path;
  courseOf(name: string): Course;
  fateOf(name: string): Fate;
  equilibria(): Equilibrium[] | null;
  /** A variable that became too small for a computer's numbers, and would otherwise come back. */
  underflow(): string | undefined;
  /** 0 without chance. */
  runs: number;
  chances(): Chances & { times: number[] };
}

type Messages = typeof counts & typeof populationModel;
export type Scene = SceneOf<Solution, Messages>;
export type View = ViewOf<Solution, Messages>;
