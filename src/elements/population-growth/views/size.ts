import { lines } from '../../../charts/lines.js';
import { DASHED, DOTTED, type Mark, dots, line } from '../../../charts/marks.js';
import type { Point } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import type { Equilibrium } from '../../../models/growth/equilibria.js';
import { growthAt } from '../../../models/growth/course.js';
import { harvest, isMap } from '../../../models/growth/laws.js';
import { evenly } from '../../../numerics/vectors.js';
import { countDots, sizeAxis, timeAxis, yearText } from '../../shared/counts/by-year.js';
import type { View } from '../solution.js';
import { fateSentence } from './fate.js';

/** The size over time, with the equilibria and any counts. */
export const size: View = {
  chart({ solution, words }) {
    const { growth, changing, observed, times, years, equilibria } = solution;
    const { years: counted = [], counts = [] } = observed ?? {};
    const [first = 0] = counted;
    const [dates, sizes] = [times.map((time) => first + time), solution.sizes()];
    const { harvest: paths, until = 0 } = changing ?? {};
    const levels = equilibria().filter((level) => level.size && until < years);
    const taken = paths && sizes.map((size, i) => size && harvest(growthAt(growth, paths, times[i]), size));
    const points = counted.map((year, i): Point => [year, counts[i]]).filter(([year]) => year <= first + years);
    const steps = isMap(growth) && years <= 100 ? dates.map((year, i): Point => [year, sizes[i]]) : [];
    const tops = growth.model === 'exponential' ? [] : [growth.capacity];
    const y = sizeAxis(words, observed);
    const nameOf = (isStable: boolean): string => words.t(isStable ? 'stableLevel' : 'unstableLevel');
    const levelLine = ({ size, stable }: Equilibrium): Mark => {
      const [name, dash] = [nameOf(stable), stable ? DASHED : DOTTED];
      // A map's swings leave no room for a name beside the line.
      const named = isMap(growth) ? { key: name } : { note: name };
      const ends = evenly(first + until, first + years, 20).map((year): Point => [year, size]);
      return line(ends, { width: 1, opacity: 0.7, dash, ...named });
    };
    const width = !isMap(growth) ? 2.5 : years > 200 ? 0.6 : 1.25;
    return lines({
      x: { ...timeAxis(words, observed), values: dates },
      y: { ...y, fit: [0, ...sizes, ...points.map(([, count]) => count), ...tops.map((top) => 1.08 * top)] },
      series: [
        {
          label: words.t(taken && !observed ? 'size' : 'curve'),
          named: (observed ?? taken) ? 'key' : 'none',
          colour: colours.accent,
          width,
          values: sizes,
        },
        ...(taken ? [{ label: words.t('taken'), named: 'key', width: 1.5, values: taken } as const] : []),
      ],
      main: { line: 0 },
      marks: [dots(steps, { colour: colours.accent, radius: 2.5 }), ...levels.map(levelLine), countDots(words, points)],
      columns: [
        ...(observed
          ? [{ ...y, label: words.t('counted'), at: (row: number) => counts[counted.indexOf(dates[row])] ?? null }]
          : []),
        ...levels.map((level) => ({ ...y, label: nameOf(level.stable), isAside: true, at: () => level.size })),
      ],
    });
  },
  sentence(scene) {
    const { times, sizes, years, observed, initial, equilibria, growth, changing } = scene.solution;
    const { t, number } = scene.words;
    const dateOf = (time: number): string => yearText(scene.words, (observed?.years[0] ?? 0) + time, observed);
    const gone = growth.quota || changing?.harvest.quota ? sizes().indexOf(0) : -1;
    const then =
      gone > 0
        ? t('sayGone', { year: dateOf(Math.ceil(times[gone])) })
        : t('sayThen', { year: dateOf(years), size: number(sizes()[times.length - 1], 'count') });
    const [{ stable }, brink, top] = equilibria();
    const why =
      !changing &&
      stable &&
      top &&
      initial > 0 &&
      initial < brink.size &&
      t('sayTooFew', { size: number(brink.size, 'count') });
    // Beside counts, the curve's size could be taken for a fact.
    const count = observed?.counts[observed.years.indexOf(observed.years[0] + years)];
    const counted = count !== undefined && t('sayCounted', { count: number(count, 'count') });
    return [why || fateSentence(scene, sizes()), then, counted].filter(Boolean).join(' ');
  },
};
