import type { Changes } from '../../../figure/definition.js';
import { choice, number } from '../../../figure/parameter.js';
import { withLifeExpectancy } from '../../../models/schedules/life-table.js';
import { modelMortality } from '../../../models/schedules/model-schedules.js';
import type { Schedule } from '../../../models/schedules/schedule.js';

/** Words of the elements about people and their schedules by age. */
export const humans = {
  femaleShare: 'Girls among births',
  lifeExpectancy: 'Women’s life expectancy',
  meanAge: 'Mean age of mothers',
  pattern: 'Births by age',
  'pattern.model': 'A typical pattern',
  'pattern.own': 'The data’s own pattern',
  netReproductiveRate: 'Daughters per woman *R*₀',
  generationTime: 'Generation time',
  momentum: 'Momentum',
  year: 'Year',
  modelSchedules: 'Rates by age are a model fitted to the UN’s World Population Prospects 2024.',
  countryAltered: 'Altered from the UN’s figures for 2020–2025 ({country}).',
  country: '{country}: where the UN’s rates for 2020–2025 lead, not its real population.',
};

/** In a group, these mean the same to every element about people. */
const meaning = 'people';

export const LIFE_EXPECTANCY = { least: 10, most: 120, unit: 'age', slider: [25, 95, 0.1] } as const;
export const MEAN_AGE = { least: 17, most: 48, unit: 'age', slider: [18, 42, 0.1] } as const;
export const CHILDREN = { most: 30, unit: 'decimal', slider: [0, 8, 0.01] } as const;

export const lifeExpectancy = number({ ...LIFE_EXPECTANCY, default: undefined, meaning });
export const meanAge = number({ ...MEAN_AGE, default: undefined, meaning });

export const pattern = choice({ default: 'model', choices: ['model', 'own'], meaning });

/** A reader's first touch of the mothers' ages moves the pattern that is there, and does not swap it for the model's. */
export const keepingPattern = (changes: Changes, isOwn: boolean): Changes =>
  isOwn && (changes.meanAge ?? changes.parityAges) ? { pattern: 'own' } : {};

/** A value that was worked out from a table, for its field. */
export const rounded = (value: number): number => Number(value.toFixed(2));

/** Women's death rates: a table's, scaled if a life expectancy is asked for; or without a table, the model's. */
export function mortalityOf(table: Schedule | undefined, asked: number | undefined, usual: number): Schedule {
  if (!table) return modelMortality(asked ?? usual);
  return asked === undefined ? table : withLifeExpectancy(table, asked);
}
