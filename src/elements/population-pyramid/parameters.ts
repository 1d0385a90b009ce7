import { countryParameter } from '../../figure/countries.js';
import { tableParameters } from '../../figure/data/parameters.js';
import {
  type Declared,
  type Limits,
  type Parameter,
  choice,
  moment,
  number,
  text as anyText,
} from '../../figure/parameter.js';
import { settingsList } from '../../figure/settings-list.js';
import { InputError } from '../../input/errors.js';
import type { Path } from '../../models/projection/paths.js';
import { YEARS_OF_A_PATH, path } from '../shared/paths/parameter.js';
import { countryPresets } from '../shared/people/country-presets.js';
import { femaleShare, takesCountry } from '../shared/people/country-year.js';
import { CHILDREN, LIFE_EXPECTANCY, MEAN_AGE } from '../shared/people/humans.js';

const YEAR = { unit: 'year', whole: true, ...YEARS_OF_A_PATH } as const;

const rate = (options: Omit<Declared<undefined>, 'default'> & Limits): Parameter<Path | number | undefined> =>
  path({ ...options, default: undefined });

const migrants = rate({ least: -1e15, unit: 'count', slider: [-1, 1, 1] });

const migration: typeof migrants = {
  ...migrants,
  read(text, thousands) {
    if (/[%‰％]/.test(text)) throw new InputError('notCount', { text });
    return migrants.read(text, thousands);
  },
};

const scale = (from: number): Parameter<number> =>
  number({ default: 1, unit: 'share', least: from, most: 10, slider: [from, 2, 0.01] });

const ofPeople = {
  /** A country or a region, by its name in any language or its ISO code: see [Countries](../countries.md). It gives the population from 1950 to 2100, and other rates then act from 2025. */
  country: takesCountry(
    'tfr',
    'lifeExpectancy',
    'migration',
    'meanAge',
    'followUn',
    'startRates',
    'sexGap',
    'femaleShare',
    'fertilityScale',
    'mortalityScale',
    'migrationScale',
    'startYear',
    'endYear',
    'year',
    'cohort',
    'measure',
  ),
  /** With `country`: a second one, whose outline is laid over the bars, scaled to the same total. */
  against: countryParameter(),
  /** Children per woman: a number, or a path such as `1950: 6.5; 2050: 2`. A table's pattern is scaled to this total. */
  tfr: rate(CHILDREN),
  /** Multiplies a table's birth rates. */
  fertilityScale: scale(0),
  /** Life expectancy at birth, midway between men's and women's: a number or a path. A table's rates are scaled to it. */
  lifeExpectancy: rate({ ...LIFE_EXPECTANCY, slider: [20, 100, 0.5] }),
  /** With `country`: which paths bend as the UN's curves do between their points, and do not go straight. It is `none`, `tfr`, `life-expectancy` or `both`. A reader's paths do. */
  followUn: choice({ default: 'none', choices: ['none', 'tfr', 'life-expectancy', 'both'] }),
  /** Multiplies a table's death rates. */
  mortalityScale: scale(0.1),
  /** Net migrants a year, in the population's units: a number or a path. It takes the place of a table's migration. */
  migration,
  /** Multiplies a table's migration. */
  migrationScale: scale(0),
  /** The mean age of mothers: a number or a path, 28 by default. It takes the place of a table's pattern. */
  meanAge: rate(MEAN_AGE),
  /** By how many years women outlive men, where `life-expectancy` sets the rates. */
  sexGap: number({ default: 4, unit: 'years', least: -10, most: 10, slider: [0, 10, 0.1] }),
  /** The share of girls among births. */
  femaleShare,
  /** The first year. By default the population's, the rates' or the paths' first, or else 2025. */
  startYear: number({ ...YEAR, default: undefined }),
  /** The last year: by default 75 years on, or 50 past the last point of a path. */
  endYear: number({ ...YEAR, default: undefined, slider: [2030, 2200, 5], isKept: false }),
  /** The year that is shown, and that most results are for. */
  year: moment({ ...YEAR, whole: false }),
  /** With no population table: the size of the stable population to start from. */
  initial: number({ default: 1e6, unit: 'count', above: 0 }),
  /** With no population table: the years in a step and in an age group. */
  stepYears: number({ default: 5, unit: 'years', whole: true, least: 1, most: 10 }),
  /** How many people one unit of a table stands for, in words and on axes: 1000 if it is in thousands and does not say. */
  countUnit: number({ default: undefined, above: 0 }),
  /** Whether the bars are `counts` or `shares`. By default counts, unless the scenarios are of other countries. */
  measure: choice({ role: 'look', default: undefined, choices: ['counts', 'shares'] }),
  /** The shape drawn over the bars: that of the `start`, the `stable` one for the year's rates, or `none`. By default `start`, or `none` beside a second country or scenarios. */
  outline: choice({ role: 'look', default: undefined, choices: ['start', 'stable', 'none'] }),
  /** The year of birth of the cohort that is picked out. By default, the youngest at the start. */
  cohort: number({ ...YEAR, role: 'look', default: undefined, slider: [1950, 2100, 1] }),
};

const { tfr, lifeExpectancy, meanAge, sexGap, fertilityScale, mortalityScale } = ofPeople;

/** The parameters that shape a stable population. */
export const SHAPING = { tfr, lifeExpectancy, meanAge, sexGap, femaleShare, fertilityScale, mortalityScale };

const startRates = settingsList(SHAPING);

export const parameters = {
  ...ofPeople,
  /** With no population table: the rates whose stable population it starts from, where those are not its first, as in `tfr=5 life-expectancy=50`. */
  startRates,
  /** Other values, whose course is dashed beside the figure's own as “Before your changes”: `tfr=5`. Links carry a reader's comparison in it. */
  baseline: settingsList({ preset: anyText({}), ...ofPeople, startRates, ...tableParameters }, 'look'),
};

export const presets = {
  /** The textbook transition: deaths fall, births follow, and the population swells and ages. This is the default. */
  transition: {
    tfr: '1910: 4.8; 2000: 2',
    lifeExpectancy: '1870: 32; 1960: 68; 2050: 84',
    startYear: '1850',
    endYear: '2100',
    year: '1960',
    cohort: '1942',
  },
  ...countryPresets(({ fertility, women, men, ...country }) => ({
    tfr: fertility,
    lifeExpectancy: (women + men) / 2,
    sexGap: women - men,
    meanAge: country.meanAge,
    femaleShare: country.femaleShare,
    measure: 'shares',
  })),
};
