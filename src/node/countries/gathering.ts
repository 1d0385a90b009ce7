// The figures of every place, gathered from the rows of the UN's files. Those that have not come are NaN.
import { type Figures, LIFE_TABLE_AGES, MOTHERS_AGES, POPULATION_AGES } from '../../input/countries/format.js';
import type { Sex } from '../../input/sex-words.js';
import { clamp, tabulate } from '../../numerics/vectors.js';
import type { Row } from './rows.js';
import { type UnFile, YEARS } from './un-files.js';

type Rows = Float64Array[];

export interface Gathered extends Figures {
  id: string;
  name: string;
  iso2: string;
  iso3: string;
  people: Record<Sex, Rows>;
  deaths: Record<Sex, Rows>;
  lived: Record<Sex, Rows>;
  births: Rows;
  boys: Rows;
  /** The UN's own sums, to check the rest against. Those that the file lacks are NaN. */
  totals: Record<'people' | 'children' | Sex, Float64Array>;
  /** The kinds of file that have it. */
  seenIn: Set<UnFile['kind']>;
  /** The first of its rows that could not be used, and why. */
  fault?: string;
}

const rowsFor = (count: number): Rows =>
  tabulate(count, () => new Float64Array(YEARS.last - YEARS.first + 1).fill(NaN));
const bySex = (count: number): Record<Sex, Rows> => ({ male: rowsFor(count), female: rowsFor(count) });

function placeIn(row: Row): Gathered {
  // A piece of a string keeps the whole batch of lines in memory, unless it is copied.
  const [id, name, iso2, iso3] = structuredClone(
    ['LocID', 'Location', 'ISO2_code', 'ISO3_code'].map((heading) => row(heading) ?? ''),
  );
  if (!/^\d+$/.test(id) || !/^([A-Z]{2})?$/.test(iso2) || !name)
    throw new Error(`“${id}, ${iso2}, ${name}” is not a place’s number, code and name`);
  const [people, children, male, female] = rowsFor(4);
  return {
    id,
    name,
    iso2,
    iso3,
    people: bySex(POPULATION_AGES.length),
    deaths: bySex(LIFE_TABLE_AGES.length),
    lived: bySex(LIFE_TABLE_AGES.length - 1),
    births: rowsFor(MOTHERS_AGES.length),
    boys: rowsFor(1),
    totals: { people, children, male, female },
    seenIn: new Set(),
  };
}

function numberIn(row: Row, heading: string, most = Infinity): number {
  const text = row(heading) ?? '';
  const value = text.trim() ? Number(text) : NaN;
  if (!(value >= 0 && value <= most && Number.isFinite(value))) throw new Error(`“${text}” cannot be ${heading}`);
  return value;
}

function groupIn(row: Row, ages: number[]): number {
  const group = ages.indexOf(numberIn(row, 'AgeGrpStart'));
  if (group < 0) throw new Error(`no age group should start at ${row('AgeGrpStart')}`);
  return group;
}

function put(values: Float64Array, at: number, value: number): void {
  if (!Number.isNaN(values[at])) throw new Error('its place, year and age have come before');
  values[at] = value;
}

/** The UN rounds counts to the person, in thousands. */
const THOUSAND = 1000;

const TAKERS: Record<UnFile['kind'], (row: Row, place: Gathered, at: number) => void> = {
  totals(row, { boys, totals }, at) {
    put(boys[0], at, numberIn(row, 'SRB', 1000) / 100);
    const stated = (heading: string): number => (row(heading) ? numberIn(row, heading) : NaN);
    totals.children[at] = stated('TFR');
    totals.male[at] = stated('LExMale');
    totals.female[at] = stated('LExFemale');
    totals.people[at] = THOUSAND * stated('TPopulation1July');
  },
  people(row, { people }, at) {
    const group = groupIn(row, POPULATION_AGES);
    const [men, women, both] = ['PopMale', 'PopFemale', 'PopTotal'].map((heading) => THOUSAND * numberIn(row, heading));
    if (Math.abs(men + women - both) > 20 + both / 1e5)
      throw new Error('PopMale and PopFemale do not add up to PopTotal');
    put(people.male[group], at, men);
    put(people.female[group], at, women);
  },
  births(row, { births }, at) {
    put(births[groupIn(row, MOTHERS_AGES)], at, numberIn(row, 'ASFR', THOUSAND) / THOUSAND);
  },
  deaths(row, { deaths, lived }, at) {
    const sex = row('Sex')?.toLowerCase();
    if (sex !== 'male' && sex !== 'female') return;
    const group = groupIn(row, LIFE_TABLE_AGES);
    put(deaths[sex][group], at, numberIn(row, 'mx'));
    const width = LIFE_TABLE_AGES[group + 1] - LIFE_TABLE_AGES[group];
    if (!width) return;
    const [dying, alive, years] = [numberIn(row, 'qx', 1), numberIn(row, 'lx'), numberIn(row, 'Lx')];
    lived[sex][group][at] = alive * dying ? clamp((years / width / alive - 1 + dying) / dying, 0, 1) : 0.5;
  },
};

/** The groupings of other agencies are no country or region of the UN's, and have no type. */
const isGrouping = (row: Row): boolean => row('LocTypeName') === '' && !row('ISO3_code');

/**
 * Adds a row of some kind of file to the places, by their numbers. A wrong figure spoils its own place alone.
 * @param where Names the row.
 */
export function gather(places: Map<string, Gathered>, kind: UnFile['kind'], row: Row, where: () => string): void {
  if (isGrouping(row)) return;
  const year = numberIn(row, 'Time');
  // The indicators go on to 1 January of the year after.
  if (year > YEARS.last) return;
  if (year < YEARS.first || year % 1) throw new Error(`${year} is not one of the years`);
  const place = places.get(row('LocID') ?? '') ?? placeIn(row);
  places.set(place.id, place);
  place.seenIn.add(kind);
  try {
    TAKERS[kind](row, place, year - YEARS.first);
  } catch (fault) {
    place.fault ??= `${where()}: ${(fault as Error).message}`;
  }
}
