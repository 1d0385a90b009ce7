import { InputError } from './errors.js';
import type { Quantity } from './headings.js';
import { isNumber } from './number.js';
import type { Series } from './series.js';

type Rule = (series: Series, beside: Series[], all: Series[]) => Quantity;

const numbersIn = (series: Series): number[] =>
  series.cells().map((cell) => (isNumber(cell.text) ? cell.value() : NaN));

export const ambiguous = ({ heading, name }: Series, choices: string): InputError =>
  new InputError('ambiguousColumn', { text: heading, choices }, { name });

/** Whether a column headed lx, Lx, LX or "survival" holds survivors. They start from 1, 10, 100… and never rise. */
const survivorsOr: Rule = (series, beside) => {
  const { quantity, heading } = series;
  const twin = beside.find((other) => other !== series && other.heading.toLowerCase() === heading.toLowerCase());
  // A life table gives lx before Lx.
  if (twin && quantity !== 'survival')
    return twin.heading !== heading ? quantity : series.index < twin.index ? 'lx' : 'Lx';
  const saysEachStep = /\b[psg]\W?_?x|rate|prob|annual|taux|ta[sx]a/i.test(heading);
  if (saysEachStep || (quantity !== 'lx' && beside.some((other) => other.quantity === 'lx' && !other.weak)))
    return quantity;
  const values = numbersIn(series);
  if (/^10*$/.test(String(values[0])) && !values.some((value, i) => value > values[i - 1])) return 'lx';
  if (heading === 'LX') throw ambiguous(series, 'lx, Lx');
  return quantity;
};

/** Whether most of these rates are the death rates that a column of qₓ, pₓ or lₓ implies. */
function matchesDeaths(rates: number[], survival: Series): boolean {
  const [ages, values] = [survival.cells(), numbersIn(survival)];
  const agreeing = ages.slice(1).filter(({ from }, i) => {
    const alive =
      survival.quantity === 'lx' ? values[i + 1] / values[i] : survival.quantity === 'qx' ? 1 - values[i] : values[i];
    const ratio = rates[i] / (-Math.log(alive) / (from - ages[i].from));
    return ratio > 0.7 && ratio < 1.4;
  });
  return 2 * agreeing.length >= ages.length - 1;
}

/** Whether `mx` is a demographer's death rate or an ecologist's offspring. Newborns die, but do not breed. */
const deathsOrOffspring: Rule = (mx, beside, all) => {
  const rates = numbersIn(mx);
  const survivals = beside.filter(({ quantity }) => ['qx', 'lx', 'survival'].includes(quantity));
  if (!survivals.length) {
    const hasBirths = all.some(({ quantity }) => /^(fert|offs|birth)/.test(quantity));
    return rates[0] === 0 && !hasBirths ? 'offspring' : 'mortality';
  }
  if (!rates[0]) return 'offspring';
  if (survivals.some((survival) => matchesDeaths(rates, survival))) return 'mortality';
  if (mx.cells()[0].from > 0) return 'offspring';
  throw ambiguous(mx, 'mortality, offspring');
};

/** Applies a rule once to each column that it is for, with the series of the same table, year and sex beside it. */
function settle(all: Series[], applies: (series: Series) => boolean, rule: Rule): Series[] {
  const decided = new Map<string, Quantity>();
  return all.map((series) => {
    if (!applies(series)) return series;
    const key = `${series.name} ${series.index} ${series.quantity}`;
    const isBeside = ({ name, year, sex }: Series): boolean =>
      name === series.name && year === series.year && (sex ?? series.sex) === series.sex;
    const quantity = decided.get(key) ?? rule(series, all.filter(isBeside), all);
    decided.set(key, quantity);
    return { ...series, quantity };
  });
}

/** Settles, from the numbers and the other columns, the symbols that mean different things to different people. */
export function settleSymbols(all: Series[]): Series[] {
  const survivors = settle(
    all,
    ({ quantity, named }) => !named && ['lx', 'Lx', 'survival'].includes(quantity),
    survivorsOr,
  );
  return settle(survivors, ({ quantity }) => quantity === 'mx', deathsOrOffspring);
}
