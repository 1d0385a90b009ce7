import { InputError } from './errors.js';
import { isNumber } from './number.js';
import type { Quantity } from './headings.js';
import type { Series } from './series.js';

const isRadix = (value: number): boolean => Number.isInteger(Math.log10(value));

/** Whether a column headed lx, Lx, LX or "survival" holds survivors. They start from a round number and never rise. */
function survivorsOr(series: Series, beside: Series[]): Quantity {
  const { quantity, heading, name } = series;
  const twin = beside.find((other) => other !== series && other.heading.toLowerCase() === heading.toLowerCase());
  // A life table gives lx before Lx.
  if (twin) return twin.heading !== heading ? quantity : series.index < twin.index ? 'lx' : 'Lx';
  const values = series.cells().flatMap((cell) => (isNumber(cell.text) ? [cell.value()] : []));
  if (isRadix(values[0]) && values.every((value, i) => value <= (values[i - 1] ?? value))) return 'lx';
  if (heading === 'LX') throw new InputError('ambiguousColumn', { text: heading, choices: 'lx, Lx' }, { name });
  return quantity;
}

/** Whether `mx` is the death rate that the survivors beside it imply, or is offspring. */
function deathsOrOffspring(mx: Series, beside: Series[]): Quantity {
  const survival = beside.find(({ quantity }) => quantity === 'qx' || quantity === 'lx' || quantity === 'survival');
  const [first, second] = survival?.cells() ?? [];
  if (!survival || !second || beside.some(({ quantity }) => /^(fert|offs|birth)/.test(quantity))) return 'mortality';
  const rate = mx.cells()[0];
  if (!isNumber(rate.text) || rate.value() === 0) return 'offspring';
  const alive =
    { qx: 1 - first.value(), lx: second.value() / first.value() }[survival.quantity as string] ?? first.value();
  const ratio = rate.value() / (-Math.log(alive) / (second.from - first.from));
  if (ratio > 0.7 && ratio < 1.4) return 'mortality';
  throw new InputError('ambiguousColumn', { text: mx.heading, choices: 'mortality, offspring' }, { name: mx.name });
}

/** Settles, from the numbers and the other columns, the symbols that mean different things to different people. */
export function settleSymbols(all: Series[]): Series[] {
  const settle = (list: Series[], applies: (series: Series) => boolean, decide: typeof survivorsOr): Series[] => {
    const decided = new Map<string, Quantity>();
    return list.map((series) => {
      if (!applies(series)) return series;
      const key = `${series.name} ${series.index}`;
      const isBeside = ({ name, year, sex }: Series): boolean =>
        name === series.name && year === series.year && (sex ?? series.sex) === series.sex;
      const quantity = decided.get(key) ?? decide(series, list.filter(isBeside));
      decided.set(key, quantity);
      return { ...series, quantity };
    });
  };
  const survivors = settle(
    all,
    ({ quantity, named }) => !named && ['lx', 'Lx', 'survival'].includes(quantity),
    survivorsOr,
  );
  return settle(survivors, ({ quantity }) => quantity === 'mx', deathsOrOffspring);
}
