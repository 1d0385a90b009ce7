// The runs by chance, and their lines.
import { ticks } from 'd3-array';
import { stepped } from '../../charts/columns.js';
import { type Mark, line } from '../../charts/marks.js';
import type { Point } from '../../charts/types.js';
import { InputError } from '../../input/errors.js';
import { type Chances, MOST_EVENTS, chancesOf, eventsAlong } from '../../models/equations/chance.js';
import type { Path } from '../../models/equations/path.js';
import { closedIn } from '../../models/equations/system.js';
import type { Steps } from '../../runtime/steps.js';
import { colourOf, momentOf, spanOf, subjectOf } from './naming.js';
import type { Scene, Solution } from './types.js';

function* checkedChances(
  solution: Solution,
  seed: number,
  pathInSteps: Steps<Path>,
): Steps<Chances & { times: number[] }> {
  const { equations, system, runs, duration } = solution;
  const times = [...new Set([...ticks(0, duration, 160), duration])];
  const isTooLong = runs * eventsAlong(equations, system, yield* pathInSteps) > MOST_EVENTS;
  const chances = isTooLong ? 'tooManyEvents' : yield* chancesOf(equations, system, { runs, seed, times });
  if (chances === 'noRate') throw new InputError('noRate', {}, { name: 'runs' });
  if (chances === 'tooManyEvents')
    throw new InputError('largeModel', { wording: 'tooMany.events', most: MOST_EVENTS }, { name: 'runs' });
  return { ...chances, times };
}

/** The first few runs by chance, faintly. */
function marksOf({ solution }: Scene, names: string[], height: (value: number) => number): Mark[] {
  const { chances, system, equations, first } = solution;
  const { kept, times } = chances();
  return names.flatMap((name) => {
    const read = system.reader(name);
    const style = { colour: colourOf(equations, name), width: 1, opacity: 0.3 };
    return kept.slice(0, Math.ceil(24 / names.length)).map((states) => {
      const points = times.map((time, i): Point => [first + time, height(read(time, states[i]))]);
      return line(stepped(points.filter(([, y], i) => y !== points[i - 1]?.[1] || !points[i + 1])), style);
    });
  });
}

/** How many of the runs end at 0, for the first few of some names. */
function risksOf({ solution, words }: Scene, names: string[]): string[] {
  const { equations, system, runs, duration, chances } = solution;
  const places = names.map((name) => equations.variables.findIndex((one) => one.name === name));
  return places
    .filter((place) => place >= 0)
    .slice(0, 3)
    .map((place) =>
      words.t(closedIn(system)[place] ? 'say.extinct' : 'say.empty', {
        span: spanOf(solution, duration, words),
        name: subjectOf(equations, equations.variables[place].name, words),
        when: momentOf(solution, duration, words),
        share: words.number(chances().extinct[place], 'share'),
        runs,
      }),
    );
}

export const byChance = { checkedChances, marksOf, risksOf };
