import { valuesList } from '../../figure/declaring.js';
import type { TableValues } from '../../figure/data/parameters.js';
import { type Parameter, type Values, choice, number, text } from '../../figure/parameter.js';
import { readEquations } from '../../input/equations/equations.js';
import { leftSideOf, plainSigns } from '../../input/equations/statements.js';
import { InputError } from '../../input/errors.js';
import { nameAmong, unquoted } from '../../input/text.js';
import { presets } from './presets.js';

/** A symbol in the one form that the equations know it by: `H[0]` is `H(0)`, and `r₁` is `r1`. */
export function plainSymbol(written: string): string {
  const symbol = plainSigns(written);
  const { kind, names = [symbol] } = leftSideOf(symbol) ?? {};
  return kind === 'start' ? `${names[0]}(0)` : symbol;
}

export const nameFor = (symbol: string): string => `:${plainSymbol(symbol)}`;

/** Some of the author's names. Until the equations have been read, any will do. */
function namesIn(list: string, known?: readonly string[], most = Infinity): string[] {
  const names = (unquoted(list).match(/[^\s,;]+/g) ?? []).map((word) => {
    const name = known ? nameAmong(known, plainSymbol(word)) : word;
    if (!name) throw new InputError('notChoice', { text: word, choices: known?.join(', ') ?? '' });
    return name;
  });
  if (names.length > most) throw new InputError('notChoice', { wording: 'tooManyNames', text: list, most });
  return [...new Set(names)];
}

/** As one text, which a menu can offer. */
export const namesOfLook = (known?: readonly string[], most?: number): Parameter<string | undefined> => ({
  role: 'look',
  default: undefined,
  read: (list) => namesIn(list, known, most).join(' ') || undefined,
  write: (names) => [names].flat().join(' '),
});

export const namesToFit = (known?: readonly string[]): Parameter<readonly string[] | undefined> => ({
  default: undefined,
  isOwn: true,
  read: (list) => namesIn(list, known, 20),
  write: (names) => names.join(' '),
});

const equations: Parameter<string> = {
  default: presets['predator-prey'].equations,
  editor: 'lines',
  read: (given, thousands) => (readEquations(given, thousands), given),
  write: String,
};

export const parameters = {
  /** The model, with a line or a semicolon for each statement. It may stand inside the element instead. See [Your own equations](../equations.md). */
  equations,
  /** Values in the place of those in the equations, as in `r: 1.1; H(0): 25`. As a property it is an object, and has them all. */
  values: valuesList(nameFor),
  /** The time span: 40 by default, or that of a table's counts. In steps, it may be 100,000 at most. */
  duration: number({ default: undefined, above: 0, most: 1e9, isKept: false, slider: [1, 100, 1] }),
  /** What time is counted in: `years`, `months`, `weeks`, `days`, `hours`, `generations`, `steps`, or a word of your own. */
  timeUnit: text({ isKept: false }),
  /** The parameters and starts that are fitted to a table of counts, as in `r m H(0)`. Twenty at most. */
  fit: namesToFit(),
  /** Flows then happen one individual at a time, by chance, in so many runs. */
  runs: number({ default: undefined, whole: true, most: 100_000 }),
  /** Picks the luck. The same seed gives the same runs in every browser. */
  seed: number({ default: 1, whole: true, most: 2 ** 32 - 1, slider: [1, 50, 1] }),
  /** The variables and named quantities that are drawn. By default, the first eight variables. */
  show: namesOfLook(),
  /** The two names on the axes of the phase plane, the level one first. */
  axes: namesOfLook(),
  /** The parameter that the long run is drawn against. By default, the first. */
  sweep: namesOfLook(),
  /** The upright axis through time: `linear`, `log`, or `auto`, which is a log scale if something grows a millionfold. */
  scale: choice({ role: 'look', default: 'auto', choices: ['auto', 'linear', 'log'] }),
  /** The values that the axes of the phase plane and the long run are fitted to, as in `H(0)=40`. Links carry them, once a reader has moved the start. */
  baseline: text({ role: 'look' }),
};

export type Inputs = Values<typeof parameters> & Partial<TableValues> & Record<`:${string}`, number>;
