// What is said of counts of people that a pyramid does not draw.
import { sexesText } from '../../../tables/choosing/terms.js';
import { asSexes } from '../../../tables/report/fixes.js';
import { sizeOf } from '../../../tables/roles/shapes.js';
import { type Series, labelOf, sharesSetting } from '../../../tables/series.js';
import type { TableData } from '../../../tables/table-data.js';

const MOST_NAMED = 3;

/** Where a total is drawn, and its two parts may be the sexes in words that we lack, says how to name them. */
function offerSexes(data: TableData, whole: Series, others: Series[]): boolean {
  const parts = asSexes(others);
  if (whole.sex || !parts || Math.abs((sizeOf(parts[0]) + sizeOf(parts[1])) / sizeOf(whole) - 1) > 0.02) return false;
  const [men, women] = parts;
  const label = men.labels.find(({ name, text, from }) => from === 'column' && text !== labelOf(women, name));
  const labels = label ? [...parts, whole].map((series) => labelOf(series, label.name)) : [men.heading, women.heading];
  const [text, other] = labels;
  data.remarks.push({ key: 'maybeSexes', details: { text, other, sexes: sexesText(...labels) } });
  return true;
}

/** @param drawn The series of the first year that is drawn. */
export function remarkOnLeftovers(data: TableData, [drawn]: Series[]): void {
  const others = data.series.filter(
    (series) =>
      series.panel === drawn.panel &&
      (series.quantity ?? 'population') === 'population' &&
      !data.used.has(series) &&
      !series.per &&
      sharesSetting(drawn, series),
  );
  if (offerSexes(data, drawn, others)) return;
  // A total beside its parts, or a column that repeats another, is no loss.
  const whole = [...data.used].filter((series) => series.rows === drawn.rows && sharesSetting(drawn, series));
  const size = whole.reduce((total, series) => total + (series.quantity === 'population' ? sizeOf(series) : 0), 0);
  const isApart = (series: Series): boolean => series.rows === drawn.rows && Math.abs(sizeOf(series) / size - 1) > 0.02;
  const guessed = drawn.weak ? [] : others.filter((series) => series.weak && series.quantity && isApart(series));
  for (const { heading } of guessed.slice(0, MOST_NAMED))
    data.remarks.push({ key: 'notUsed', details: { text: heading } });
}
