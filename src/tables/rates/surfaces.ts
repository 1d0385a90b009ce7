// Births or deaths by age through many years, from tables.
import { InputError } from '../../input/errors.js';
import type { Sex } from '../../input/sex-words.js';
import type { Period, Rate, Surface } from '../../models/lexis/surface.js';
import { centralRates } from '../../models/life-table/making.js';
import { type Schedule, ratesAt } from '../../models/schedules/schedule.js';
import { tabulate } from '../../numerics/vectors.js';
import { type Steps, mapInSteps } from '../../runtime/steps.js';
import { listed } from '../choosing/where.js';
import { periodIn } from '../labels/years.js';
import { holdsNothing } from '../layout/cells.js';
import { missingColumn } from '../read-by-age.js';
import { HIGHEST_RATE, givenNumbers, largestIn } from '../roles/shapes.js';
import { type Label, type Series, cellsOf, outlineOf, startAtBirth, widthsOf } from '../series.js';
import type { TableData } from '../table-data.js';
import { birthsIn, checkUsed, deathsIn } from './births-and-deaths.js';
import { mortalityFrom } from './life-table.js';
import { atMost, checkInYears, columnBeside, hasBlanks, reachedCells } from './mortality.js';
import { fertilityOf } from './people.js';

const MOST_YEARS = 1000;

/** Years that are further apart than this are not taken to hold until the next. */
const LONGEST_STEP = 10;

const VERY_OLD = 100;

/** A year that lacks some of these ages lacks births. Beyond them, it is taken to have none. */
const MOTHERS = [15, 50];

const GIRLS = 0.488;

type Years = Omit<Period, 'rates'>;

const yearLabel = ({ labels }: Series): Label | undefined => labels.find(({ role }) => role === 'year');

const COHORT = /[ck]oh?ort|когорт|队列|g[eé]n[eé]ra|birth.?year|year.of.birth|born/i;

const COHORT_TITLE = /cohort (\d+x\d+|fertility|death|mortality|life|rates)|(birth|by) cohort|year of birth/i;

/** Whether its years are those of birth. The HMD heads them "Year", and says otherwise in its title. */
export function isByCohort(series: Series): boolean {
  const { titles, axis } = series.panel;
  const title = titles.join(' ');
  return (
    COHORT.test(`${yearLabel(series)?.name} ${axis.heading}`) ||
    (COHORT_TITLE.test(title) && !/period|calendar/i.test(title))
  );
}

/** The years that each covers: as its label says, or else until the next, if they go in short and even steps. */
function yearsOf(all: Series[], data: TableData): Years[] {
  const starts = all.map(({ year }) => year ?? 0);
  const lasts = all.map((series, i) => {
    const [, digits] = periodIn(yearLabel(series)?.text ?? '').split(/[-–/]/);
    const last = Number(String(starts[i]).slice(0, 4 - (digits?.length ?? 0)) + digits);
    // 1995–00 ends in 2000.
    const later = last < starts[i] && digits.length === 2 ? last + 100 : last;
    return later > starts[i] && later < starts[i] + 50 ? later : undefined;
  });
  const gaps = starts.slice(1).map((start, i) => start - starts[i]);
  const least = Math.min(...gaps);
  const step = least <= LONGEST_STEP && gaps.every((gap) => gap % least === 0) ? least : 1;
  if (step > 1 && lasts.includes(undefined)) data.remarks.push({ key: 'yearsApart', details: { value: step } });
  // After 1950–1955 comes 1955–1960, and after 1950–1954 comes 1955–1959.
  const beyond = lasts.some((last, i) => last === starts[i + 1] && last) ? 0 : 1;
  return starts.map((from, i) => {
    const last = lasts[i];
    const to = last ? last + beyond : from + step;
    return { from, to: Math.min(to, starts[i + 1] ?? to), middle: last ? (from + to - 1) / 2 : from };
  });
}

/** A year's deaths over the years lived in each group, as far up the ages as anyone reached. */
export function deathRatesIn(series: Series, data: TableData): Schedule & { deaths: Schedule } {
  const deaths = mortalityFrom(series, data);
  const given = series.quantity === 'mortality' ? series : columnBeside(data, series, 'mortality');
  const isUsed = !!given && !hasBlanks(given);
  const cells = reachedCells(isUsed ? given : series);
  if (isUsed) data.used.add(given);
  const ages = cells.map(({ from }) => from);
  return { ages, deaths, rates: isUsed ? cells.map((cell) => atMost(Infinity, cell)) : centralRates(deaths, ages) };
}

/** A year that stops short of the others lacks rows, unless its last age is marked as open. */
function checkOldest(all: Series[], data: TableData): void {
  const lasts = all.map((series) => cellsOf(series).slice(-1)[0]);
  const oldest = Math.max(...lasts.map(({ from }) => from));
  const short = lasts.findIndex(({ from, open }) => !open && from < Math.min(oldest, VERY_OLD));
  if (short >= 0) {
    const details = { wording: 'stopsShort', year: String(all[short].year), age: lasts[short].from };
    throw new InputError('agesDiffer', details, lasts[short].place);
  }
  if (oldest < VERY_OLD && !lasts[0].open) data.remarks.push({ key: 'lastIsOpen', details: { age: oldest } });
}

function* deathsByYear(all: Series[], years: Years[], data: TableData): Steps<Surface> {
  const read = yield* mapInSteps(all, (series) => deathRatesIn(series, data), 1);
  const longest = read.reduce((most, one, i) => (one.ages.length > read[most].ages.length ? i : most), 0);
  const { ages } = read[longest];
  checkOldest(all, data);
  const periods = read.map(({ ages: own, rates, deaths }, i): Period => {
    const odd = cellsOf(all[i])[own.findIndex((age, group) => age !== ages[group])];
    if (odd) throw new InputError('agesDiffer', { text: odd.label, other: String(all[longest].year) }, odd.place);
    return { ...years[i], deaths, rates: ages.map((_, group) => rates[group] ?? NaN) };
  });
  const last = ages[ages.length - 1];
  return { rate: 'mortality', ages, end: 2 * last - (ages[ages.length - 2] ?? -1), periods };
}

function* birthsByYear(all: Series[], years: Years[], data: TableData): Steps<Surface> {
  const read = yield* mapInSteps(all, (series) => fertilityOf(series, data, GIRLS), 10);
  const bounds = [...new Set(read.flatMap(({ ages }) => ages))].sort((a, b) => a - b);
  const hasBirths = (age: number): boolean => read.some((schedule) => ratesAt(schedule, [age])[0] > 0);
  // In a table of all ages, a cohort is finished once it is past those of mothers.
  const kept = bounds
    .filter((age) => (age >= 10 && age < 56) || hasBirths(age))
    .filter((age) => age < Math.max(...bounds));
  const ages = bounds.filter((age) => age >= kept[0] && age <= kept[kept.length - 1]);
  const periods = read.map((schedule, i) => {
    const [first, end] = [schedule.ages[0], cellsOf(all[i]).at(-1)?.open ? Infinity : Math.max(...schedule.ages)];
    const isLacking = (age: number): boolean => (age < first && age >= MOTHERS[0]) || (age >= end && age < MOTHERS[1]);
    return { ...years[i], rates: ratesAt(schedule, ages).map((rate, at) => (isLacking(ages[at]) ? NaN : rate)) };
  });
  return { rate: 'fertility', ages, end: bounds[bounds.indexOf(ages[ages.length - 1]) + 1], periods };
}

/** A cohort's rates as they are written. Those of the ages that it has not reached, or that nobody saw, are blank. */
function ratesOfCohort(series: Series, data: TableData, per: number): Schedule {
  if (series.quantity !== 'fertility' && series.quantity !== 'mortality') {
    // The last row is where the cohort was last seen, unless it is open.
    const { ages, rates } = deathRatesIn(series, data);
    const isOpen = cellsOf(series)[ages.length - 1].open;
    return {
      ages: [...ages, ages[ages.length - 1] + 1],
      rates: [...rates.slice(0, -1), isOpen ? rates[ages.length - 1] : NaN, NaN],
    };
  }
  checkInYears(series);
  const cells = cellsOf({ ...series, per: series.per ?? per });
  const { ages, numbers } = outlineOf(series);
  if (series.quantity === 'mortality') startAtBirth(cells);
  const limit = (age: number): number => (series.quantity === 'fertility' ? 1 : age < 100 ? HIGHEST_RATE : 50);
  const isBlank = (i: number): boolean => Number.isNaN(numbers[i]) && holdsNothing(cells[i].text);
  const end = ages[ages.length - 1] + widthsOf(cells)[ages.length - 1];
  return {
    ages: [...ages, end],
    rates: [...cells.map((cell, i) => (isBlank(i) ? NaN : atMost(limit(cell.from), cell))), NaN],
  };
}

/** Each cohort's rate at an age goes in the year in which it reaches that age. */
function* byCohort(rate: Rate, all: Series[], years: Years[], data: TableData): Steps<Surface> {
  const isPerThousand = rate === 'fertility' && all.some((series) => !series.per && largestIn(series) > 45);
  if (isPerThousand) data.remarks.push({ key: 'perThousand', details: { text: all[0].heading } });
  data.remarks.push({ key: 'byCohort' });
  const read = yield* mapInSteps(all, (series) => ratesOfCohort(series, data, isPerThousand ? 1000 : 1), 1);
  const bounds = read.flatMap(({ ages }) => [ages[0], ages[ages.length - 1]]);
  const [first, end] = [Math.floor(Math.min(...bounds)), Math.ceil(Math.max(...bounds))];
  const ages = tabulate(end - first, (i) => first + i);
  const byYear = new Map<number, number[]>();
  read.forEach((schedule, i) => {
    const rates = ratesAt(schedule, ages).map((value, at) => (ages[at] < schedule.ages[0] ? NaN : value));
    for (let born = years[i].from; born < years[i].to; born++)
      rates.forEach((value, at) => {
        if (Number.isNaN(value)) return;
        const column = byYear.get(born + ages[at]) ?? ages.map(() => NaN);
        byYear.set(born + ages[at], column);
        column[at] = value;
      });
  });
  const periods = [...byYear].map(([from, rates]) => ({ from, to: from + 1, middle: from, rates }));
  return { rate, ages, end, periods: periods.sort((a, b) => a.from - b.from) };
}

/** Each year's births or deaths. Years that are all blank, or lack those at risk, are left out, with a note. */
export function seriesOf(data: TableData, rate: Rate, sex?: Sex): Series[] {
  const all = rate === 'fertility' ? birthsIn(data) : deathsIn(data, [sex]);
  if (!all.length) {
    checkUsed(data, rate);
    throw missingColumn(data, rate);
  }
  const kept = all.filter((series) => !series.tiling().groups.length || givenNumbers(series).length);
  const years = new Set(kept.map(({ year }) => year));
  const lost = new Set([...data.used].flatMap(({ year }) => (year === null || years.has(year) ? [] : String(year))));
  if (lost.size) data.remarks.push({ key: 'emptyYears', details: { text: listed([...lost]) } });
  return kept;
}

/** Rates that can be read, but may not be a year's rates by age last birthday. */
function doubtRates([first]: Series[], [{ from, to }]: Years[], data: TableData): void {
  const { heading = '' } = first.panel.axis;
  if (/ARDY|reached/i.test(heading))
    data.remarks.push({ key: 'agesReached', level: 'warning', details: { text: heading } });
  const isOverPeople = [...data.used].some(({ quantity }) => quantity === 'population');
  if (isOverPeople && to - from > 1 && /\d[-–]\d/.test(yearLabel(first)?.text ?? ''))
    data.remarks.push({ key: 'countsOfPeriod', level: 'warning' });
}

/** @param least How many years it must have. */
export function* surfaceOf(all: Series[], data: TableData, rate: Rate, least: number): Steps<Surface> {
  const dated = all.filter(({ year }) => year !== null);
  const place = { name: data.series[0].name };
  if (dated.length < least) throw new InputError('tooFewYears', { count: dated.length || all.length, least }, place);
  const years = yearsOf(dated, data);
  const span = years[years.length - 1].to - years[0].from;
  if (span > MOST_YEARS) throw new InputError('tooBig', { text: String(span), most: MOST_YEARS }, place);
  doubtRates(dated, years, data);
  if (isByCohort(dated[0])) return yield* byCohort(rate, dated, years, data);
  return yield* (rate === 'fertility' ? birthsByYear : deathsByYear)(dated, years, data);
}
