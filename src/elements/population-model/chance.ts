// The runs by chance, and their lines.
import { ticks } from 'd3-array';
import { stepped } from '../../charts/columns.js';
import { type Mark, line } from '../../charts/marks.js';
import type { Point } from '../../charts/types.js';
import { InputError } from '../../input/errors.js';
import { type Chances, MOST_EVENTS, chancesOf, eventsAlong } from '../../models/equations/chance.js';
import type { Path } from '../../models/equations/path.js';
import type { Steps } from '../../runtime/steps.js';
import { colourOf } from './naming.js';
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

export const byChance = { checkedChances, marksOf };
