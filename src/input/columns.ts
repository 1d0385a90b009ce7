import { InputError } from './errors.js';
import { type Meaning, baseIn, meaningOf, sexIn } from './headings.js';
import { folded } from './text.js';

export type Pairs = readonly (readonly [string, string])[];

export interface Column extends Partial<Meaning> {
  index: number;
  heading: string;
  /** Whether the author said, in `columns`, what it holds. */
  named: boolean;
  /** The base that a title or a publisher implies. It applies only if the numbers cannot be rates without it. */
  impliedPer?: number;
}

export const holdsValues = ({ quantity }: Partial<Meaning>): boolean =>
  !!quantity && !['age', 'year', 'sex', 'place', 'indicator'].includes(quantity);

/** Of several, such as AgeStart and Age: the one that the author named, or the one called just that, or the first. */
export function ageColumn(columns: Column[]): Column | undefined {
  const ages = columns.filter(({ quantity }) => quantity === 'age');
  return ages.find(({ named }) => named) ?? ages.find(({ heading }) => /^age$/i.test(heading)) ?? ages[0];
}

/** `names` pairs our name for a column with the table's own, in either order. */
export function columnsOf(cells: string[], names: Pairs): Column[] {
  const headings = cells.map(folded);
  const pairs = names.map(([a, b]) => (headings.includes(folded(b)) && meaningOf(a) ? [a, b] : [b, a]));
  // In "Edad, H, M" the M is for women.
  const mIsFemale = headings.includes('h') && !headings.includes('f');
  return cells.map((heading, index) => {
    const isIt = (theirs: string): boolean =>
      cells.includes(theirs) ? theirs === heading : folded(theirs) === headings[index];
    const ours = pairs.find(([, theirs]) => isIt(theirs))?.[0];
    const meaning = meaningOf(ours ?? (mIsFemale && headings[index] === 'm' ? 'female' : heading));
    return { ...meaning, per: meaning?.per ?? baseIn(heading), index, heading, named: !!ours && !!meaning };
  });
}

/** World Population Prospects counts people in thousands, and its headings do not say so. */
const isProspects = (columns: Column[]): boolean =>
  columns.some(({ heading }) => /^(AgeGrpStart|LocID)$/i.test(heading));

/** What a title or an indicator's name says is measured: "Population by age and sex" is a population. */
export function measureIn(text: string): Meaning | undefined {
  const meaning = meaningOf(text.replace(/ (by|par|selon|por edad|por idade|по) .*/i, ''));
  return meaning && holdsValues(meaning) ? meaning : undefined;
}

/** Applies what the lines above the headings say, and what official files mean without saying. */
export function applyTitles(columns: Column[], titles: string[]): void {
  const title = titles.find((line) => /\((period|cohort) /.test(line)) ?? '';
  const counted = /\b(Deaths|Births|Exposure to risk) \(/.exec(title);
  if (counted) throw new InputError('countsNotRates', { text: counted[1] });
  const measures = titles.map(measureIn);
  const measure = measures.find((one) => one?.quantity === 'population') ?? measures.find(Boolean);
  const isUN = isProspects(columns) || columns.some(({ heading }) => heading === 'IndicatorShortName');

  for (const column of columns.filter((one) => holdsValues(one) && !one.named)) {
    // The Human Mortality Database heads its death rates just "Female" and "Male", and its life tables not at all.
    if (column.bare && measure) column.quantity = measure.quantity;
    if (/life tables? \(/i.test(title)) column.sex ??= sexIn(title);
    const speaksOfIt = (line: string): boolean =>
      (measureIn(line)?.quantity ?? (/rates|taux|ta[sx]as|коэфф/i.test(line) && column.quantity)) === column.quantity;
    column.impliedPer = isUN ? 1000 : titles.filter(speaksOfIt).map(baseIn).find(Boolean);
  }
}

export function peoplePerUnit(columns: Column[], titles: string[]): number {
  const headings = columns.filter(({ quantity }) => quantity === 'population').map(({ heading }) => heading);
  const said = folded([...titles, ...headings].join(' '));
  if (/(in|en|em|\() ?(millions|millones|milhoes)|млн|百万/.test(said)) return 1e6;
  if (said.includes('万人')) return 1e4;
  return isProspects(columns) || /thousands|milliers|\bmiles\b|milhares|тыс|千人|['(]000|[x×] ?1[, ]?000\b/.test(said)
    ? 1000
    : 1;
}
