// The base of a rate, such as per 1,000, and the unit of a count, such as thousands.
import type { Remark } from '../../i18n/remarks.js';
import { type Offer, weigh } from '../evidence.js';
import { baseIn, multipleIn, multipleInNote } from '../labels/units.js';
import { says } from '../labels/words.js';
import { type Series, isCount } from '../series.js';
import { linesAround, measuresIn } from './context.js';
import { type Around, holding } from './offers.js';
import { HIGHEST_RATE, baseOfDeaths, largestIn } from './shapes.js';

export type Scale = Partial<Pick<Series, 'per' | 'unit' | 'weak'>> & { remark?: Remark };

/** A count's unit: its own, or that of the same count in the same rows, or a title's, or a note's. */
function unitOf(column: Series, withUnits: Series[]): Scale {
  const { panel, quantity, labels } = column;
  const hasOwnLabel = labels.some(({ role, text }) => role === 'unit' && text);
  const isSibling = (other: Series): boolean =>
    other.quantity === quantity && (!hasOwnLabel || other.rows === column.rows);
  const unit = column.unit ?? withUnits.find(isSibling)?.unit ?? linesAround(panel).map(multipleIn).find(Boolean);
  const note = unit || quantity !== 'population' ? undefined : [...panel.titles, ...panel.notes].find(multipleInNote);
  return note ? { unit: multipleInNote(note), remark: { key: 'unitInNote', details: { text: note } } } : { unit };
}

/** A title's base applies only if the numbers cannot be rates without it. Survivors show a base that nothing states. */
function baseOf(column: Series, { beside, context }: Around): number | undefined {
  const { quantity = 'other', per } = column;
  const speaksOfIt = (line: string): boolean =>
    says(line, 'rate') || !measuresIn(line).length || measuresIn(line).some((one) => one.quantity === quantity);
  const isTooLarge = !per && /^(mort|fert|birth|qx|mx|surv)/.test(quantity) && largestIn(column) > HIGHEST_RATE;
  const titled = isTooLarge ? context.filter(speaksOfIt).map(baseIn).find(Boolean) : undefined;
  const [alive] = holding(beside, 'lx');
  const shown =
    !per && alive && /^(mortality|qx)$/.test(quantity) && largestIn(column) > 1
      ? baseOfDeaths(column, alive, 'roughly')
      : undefined;
  return weigh<Offer<number>>([
    !!per && { reading: per, clue: 'heading' },
    !!titled && { reading: titled, clue: 'title' },
    !!shown && shown > 1 && { reading: shown, clue: 'arithmetic' },
  ])?.reading;
}

/** @param withUnits The series of the same table that state a unit. */
export function scaleOf(column: Series, around: Around, withUnits: Series[]): Scale {
  const { heading, quantity } = column;
  if (isCount(column)) {
    const scale = unitOf(column, withUnits);
    // A "share" of 4,970 is a part of the people, and no percentage.
    const per = column.per === 100 && largestIn(column) > 100 ? undefined : column.per;
    // Beside a column of counts, one of percentages only repeats it.
    return { ...scale, per, weak: column.weak || (!!per && per !== scale.unit) };
  }
  const per = baseOf(column, around);
  const isForFiveYears =
    quantity === 'fertility' && /(\b(over|per|during|x)|[×*]) ?(5|five)([ -]years?)?\)?$/i.test(heading);
  return isForFiveYears && !column.named
    ? { per: 5 * (per ?? 1), remark: { key: 'perGroup', details: { text: heading } } }
    : { per };
}
