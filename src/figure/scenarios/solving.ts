// Solves a figure's scenarios, and the runs that its reader has kept. Each is a figure of its own, with a solver of its
// own, so one that a slider does not affect is not solved again.
import { InputError, asInputError, outsideSpan } from '../../input/errors.js';
import { memoEach } from '../../runtime/memo.js';
import type { Excerpt } from '../../tables/choosing/long-tables.js';
import type { Scene } from '../definition.js';
import { Figure, type Solvers, solversFor } from '../figure.js';
import { attributeFor } from '../parameter.js';
import type { Solver } from '../solver.js';
import { type Entry, type ListName, MOST_SCENARIOS, placeOf, readEntries } from './list.js';
import { type Variant, keptRunOf, notSettable, scenarioOf } from './variants.js';

interface Listed {
  list: ListName;
  entry: Entry;
}

export interface Solved extends Listed, Variant {
  figure: Figure;
  scene: Scene;
  /** The same object for as long as it has the same place in its list. */
  solvers: Solvers;
}

/** One that is not drawn, since the fault is not its author's: a kept run's, or any beside a reader's own file. */
export interface LeftOut extends Listed {
  fault: InputError;
}

const solversBeside = memoEach((_: Solver, { definition }: Figure) =>
  memoEach<[place: string], Solvers>(() => solversFor(definition)),
);

const entriesIn = memoEach(
  (text: string, list: ListName) => readEntries(text, list),
  (text, list) => `${list} ${text}`,
);

/** Does work for a scenario, and names it in any fault. */
export function inNameOf<T>({ list, entry }: Listed, work: () => T): T {
  try {
    return work();
  } catch (fault) {
    const { code, details, place } = asInputError(fault);
    // A part that did not load is no fault of the scenario's.
    const name =
      code === 'notLoaded' ? place.name : [placeOf(list, entry.label).name, place.name].filter(Boolean).join(', ');
    throw new InputError(code, details, { ...place, name });
  }
}

/** Nothing, while a country is on its way. */
function solve(own: Figure, listed: Listed, solvers: Solvers): Solved | undefined {
  const { definition, input, timeName = '' } = own;
  const variant = (listed.list === 'kept' ? keptRunOf : scenarioOf)(own, listed.entry);
  const figure = new Figure(definition, { ...input, ...variant.input, addOn: undefined, withhold: undefined }, solvers);
  const { scene, error, values } = figure;
  const { content } = variant.input.tables;
  const isCutDown = Array.isArray(content) && content.some(({ choices }: Excerpt) => choices?.length);
  if (error && isCutDown && variant.named.has('where')) throw new InputError('tooLarge', { wording: 'longFile' });
  if (error) throw error;
  const unknown = [...variant.named.keys()].find((name) => !(name in figure.parameters));
  if (unknown) throw notSettable(figure, attributeFor(unknown));
  // The figure would show the nearest moment that it has.
  if (scene && variant.named.get(timeName) && values[timeName] !== scene.time) {
    const [from = 0, to = 0] = definition.timeline?.(scene.solution).range ?? [];
    throw outsideSpan(attributeFor(timeName), values[timeName] as number, from, to);
  }
  return scene && { ...listed, ...variant, figure, scene, solvers };
}

function listedIn({ values }: Figure): Listed[] {
  const all = (['scenarios', 'kept'] as const).flatMap((list) =>
    entriesIn(values[list] ?? '', list).map((entry) => ({ list, entry })),
  );
  if (all.length > MOST_SCENARIOS)
    throw new InputError(
      'tooBig',
      { wording: 'tooManyScenarios', count: all.length, most: MOST_SCENARIOS },
      { name: all[MOST_SCENARIOS].list },
    );
  const labels = all.map(({ entry }) => entry.label.toLowerCase());
  const repeated = all.find((_, i) => labels.indexOf(labels[i]) < i);
  if (repeated)
    throw new InputError('conflict', { wording: 'sameLabel' }, placeOf(repeated.list, repeated.entry.label));
  return all;
}

/** Nothing, while any of them waits for a country. All that they need is asked for at once. */
export function solveScenarios(own: Figure, solver: Solver): { solved: Solved[]; leftOut: LeftOut[] } | undefined {
  const leftOut: LeftOut[] = [];
  const solved = listedIn(own).flatMap((listed, i) => {
    const work = (): Solved | undefined => solve(own, listed, solversBeside(solver, own)(String(i)));
    if (listed.list === 'scenarios' && own.input.tables.from !== 'reader') return [inNameOf(listed, work)];
    try {
      return [work()];
    } catch (fault) {
      leftOut.push({ ...listed, fault: asInputError(fault) });
      return [];
    }
  });
  return solved.every((one) => one !== undefined) ? { solved, leftOut } : undefined;
}
