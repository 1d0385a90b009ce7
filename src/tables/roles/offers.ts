// What the rules on columns of numbers are given, and what they give back.
import type { Remark } from '../../i18n/remarks.js';
import type { Clue, Offer, Offers } from '../evidence.js';
import type { Quantity } from '../labels/meaning.js';
import type { Series } from '../series.js';

/** What an element most likely wants of a column that does not say what it holds. */
export type Expected = 'people' | 'rates';

/** What stands round a column. */
export interface Around {
  /** The other columns of the same place, year and sex, as they are read so far. */
  beside: Series[];
  /** The same, as their headings alone have them. */
  headed: Series[];
  /** What the headings of its own table name. */
  inPanel: ReadonlySet<Quantity>;
  /** What any of the figure's tables holds, leaving aside guesses. */
  anywhere: ReadonlySet<Quantity>;
  /** The titles and shared labels that may speak of it, the nearest first. */
  context: string[];
  expected: Expected;
}

export interface ColumnOffer extends Offer<Quantity> {
  /** The column is to be used only where no other gives the same. */
  weak?: boolean;
  /** Its heading is a symbol, and not the initial of a sex. */
  isSexless?: boolean;
  /** What the figure says if it uses the column. */
  remark?: Remark;
}

/** @param column With the quantity that its heading usually stands for, if any. */
export type Rule = (column: Series, around: Around) => Offers<ColumnOffer>;

export const offer = (reading: Quantity, clue: Clue, witness?: Series): ColumnOffer => ({
  reading,
  clue,
  witness: witness?.heading,
});

/** Another sense of the heading, which therefore speaks for this reading as much as for its usual one. */
export const inOtherSense = (offered: ColumnOffer): ColumnOffer[] => [
  offered,
  { ...offered, clue: 'heading', witness: undefined },
];

export const weakly = (offered: ColumnOffer): ColumnOffer => ({ ...offered, weak: true });

/** An offer that the figure is to state, as in “N” is taken for survivors. */
export const stated = ({ heading }: Series, offered: ColumnOffer): ColumnOffer => ({
  ...offered,
  remark: { key: `takenFor.${offered.reading}` as Remark['key'], details: { text: heading } },
});

export const holding = (series: Series[], ...quantities: Quantity[]): Series[] =>
  series.filter(({ quantity }) => quantities.includes(quantity as Quantity));

export const hasAny = (held: ReadonlySet<Quantity>, quantities: readonly Quantity[]): boolean =>
  quantities.some((one) => held.has(one));
