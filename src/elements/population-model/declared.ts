// What a set of equations adds to the element: a slider for each number, and a result for each name.
import { nice, tickStep } from 'd3-array';
import type { Declared } from '../../figure/declaring.js';
import type { Result } from '../../figure/definition.js';
import { type SliderRange, number } from '../../figure/parameter.js';
import { settingsList } from '../../figure/settings-list.js';
import type { Words } from '../../i18n/words.js';
import { readEquations } from '../../input/equations/equations.js';
import { type Constant, type Equations, drawable, variablesOf } from '../../models/equations/types.js';
import { briefOf, titleOf } from './naming.js';
import { namesOfLook, namesToFit, parameters } from './parameters.js';
import { NUMBERS } from './solution.js';
import type { Solution } from './types.js';

/** In round steps. Ends that the author has not given are round too. */
export function sliderFor({ value, range }: Pick<Constant, 'value' | 'range'>): SliderRange {
  const reach = nice(0, 2.5 * Math.abs(value) || 1, 4)[1];
  const [from, to] = range ?? [value < 0 ? -reach : 0, reach];
  return [from, to, Number(`1e${Math.floor(Math.log10(tickStep(from, to, 100)))}`)];
}

export const isStart = ({ variables }: Equations, name: string): boolean =>
  variables.some(({ start }) => start === name);

/** Those with a range, as the author has thought of them; or else the first few. A start is dragged on the phase plane. */
export function mainConstants(equations: Equations): Constant[] {
  const rates = equations.constants.filter(({ name }) => !isStart(equations, name));
  const ranged = equations.constants.filter(({ range }) => range);
  const main = ranged.some((one) => rates.includes(one)) ? ranged : [...rates.slice(0, 4), ...ranged];
  return (main.length ? main : equations.constants).slice(0, 6);
}

type Kind = keyof typeof NUMBERS;

export function declare(text: string | undefined, thousands: string): Declared {
  const equations = readEquations(text ?? parameters.equations.default, thousands);
  const { constants, quantities } = equations;
  const [symbols, changing] = [constants.map(({ name }) => name), drawable(equations)];
  const variables = variablesOf(equations);
  const fixed = quantities.filter(({ changes }) => !changes).map(({ name }) => name);
  const parts = Object.entries({
    values: fixed,
    final: changing,
    peak: changing,
    peakTime: changing,
    extinct: variables,
  }).flatMap(([kind, names]) => names.map((name) => ({ kind: kind as Kind, name, key: `${kind}.${name}` })));

  const resultFor = (kind: Kind, name: string): Result<Solution> => ({
    isPart: true,
    unit: kind === 'extinct' ? 'share' : kind === 'peakTime' || kind === 'values' ? 'number' : 'count',
    // A scenario may have other equations.
    of: (solution) => (solution.names.has(name) ? NUMBERS[kind](solution, name) : null),
    applies: ({ runs }) => kind === 'values' || !runs === (kind !== 'extinct'),
  });
  const labelled = quantities.filter(({ label, changes }) => label && changes).map(({ name }) => name);
  const finals = labelled.length && variables.length > 3 ? labelled : [...variables.slice(0, 3), ...labelled];
  const readouts = [
    ...fixed
      .filter((name) => !name.endsWith('(0)'))
      .slice(0, 2)
      .map((name) => `values.${name}`),
    ...variables.slice(0, 3).map((name) => `extinct.${name}`),
    ...finals.slice(0, 4).map((name) => `final.${name}`),
  ];

  const sliders = Object.fromEntries(
    [...constants]
      .sort((a, b) => Number(isStart(equations, a.name)) - Number(isStart(equations, b.name)))
      .map((one) => [
        `:${one.name}`,
        number({
          default: one.value,
          least: -1e15,
          unit: one.isPercent ? 'share' : undefined,
          slider: sliderFor(one),
        }),
      ]),
  );

  return {
    parameters: {
      fit: namesToFit(symbols),
      show: namesOfLook(changing),
      axes: namesOfLook(changing, 2),
      sweep: namesOfLook(symbols, 1),
      baseline: settingsList(sliders, 'look'),
      ...sliders,
    },
    results: Object.fromEntries(parts.map(({ kind, name, key }) => [key, resultFor(kind, name)])),
    shown: {
      views: ['time', 'phase', 'sweep', 'model'],
      controls: mainConstants(equations).map(({ name }) => `:${name}`),
      readouts,
    },
    labels: (words: Words) =>
      new Map([
        ...symbols.map((name) => [`:${name}`, titleOf(equations, name, words)] as const),
        ...parts.map(
          ({ kind, name, key }) =>
            [
              key,
              kind === 'values'
                ? titleOf(equations, name, words)
                : words.t(`${kind}Of`, { name: briefOf(equations, name, words) }),
            ] as const,
        ),
      ]),
  };
}
