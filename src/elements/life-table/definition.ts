import { takesTables } from '../../figure/data/takes-tables.js';
import { defineFigure } from '../../figure/definition.js';
import type { SliderRange } from '../../figure/parameter.js';
import { viewOnDemand } from '../../figure/view-on-demand.js';
import { countries } from '../../i18n/messages/countries.js';
import { onDemand } from '../../runtime/on-demand.js';
import { humans } from '../shared/people/humans.js';
import { adjust, alongWith } from './adjust.js';
import { caveats, credits, notes, subject, warnings } from './commentary.js';
import { lifeTable } from './messages.js';
import { parameters } from './parameters.js';
import { presets } from './presets.js';
import { results } from './results.js';
import { type Solution, coversLife, solve, tableCode } from './solution.js';
import { deaths } from './views/deaths.js';
import { difference } from './views/difference.js';
import { expectancy } from './views/expectancy.js';
import { model } from './views/model.js';
import { mortality } from './views/mortality.js';
import { survivors } from './views/survivors.js';
import { table } from './views/table.js';

/** Without a calendar any year will do, and the author is told that it has no effect. */
function timeline({ source: { years, usualYear = 0 } }: Solution): { range: SliderRange; start: number } {
  const step = [10, 5].find((gap) => years.every((year) => (year - years[0]) % gap === 0)) ?? 1;
  return { range: [years[0] ?? -1e5, years[years.length - 1] ?? 1e15, step], start: usualYear };
}

export const definition = defineFigure({
  tag: 'life-table',
  title: 'Life table',
  messages: { countries, humans, lifeTable },
  parameters,
  presets,
  tables: takesTables(tableCode, 'rates', [
    'country',
    'age',
    'lifeExpectancy',
    'mortalityScale',
    'sex',
    'against',
    'year',
  ]),
  solve,
  results,
  views: {
    survivors,
    deaths,
    mortality,
    expectancy,
    table: viewOnDemand(onDemand(table), { timed: true, controls: ['age'] }),
    difference: viewOnDemand(onDemand(difference), {
      timed: true,
      applies: ({ comparison }) => !!comparison,
      needs: 'needsAgainst',
      headline: 'difference',
    }),
    model: viewOnDemand(onDemand(model), { timed: true, controls: ['age'], applies: coversLife }),
  },
  shown: {
    views: ['survivors', 'deaths', 'mortality', 'expectancy', 'table', 'difference', 'model'],
    controls: ['age', 'lifeExpectancy', 'mortalityScale', 'against'],
    readouts: ['lifeExpectancy', 'medianLifespan', 'infantMortality', 'netReproductiveRate', 'growthRate'],
  },
  timeline,
  adjust,
  alongWith,
  check: ({ at }, time) => void at(time),
  caveats,
  notes,
  credits,
  subject,
  warnings,
});
