import type { Remark } from '../../i18n/remarks.js';
import { type TimeUnit, timeUnitIn } from '../labels/ages.js';
import { says } from '../labels/words.js';
import type { Panel } from '../layout/panels.js';

export interface AgeUnit {
  /** Absent for years. */
  timeUnit?: TimeUnit;
  /** The heading names a unit that no figure has, such as minutes or generations. */
  doubt?: Remark;
}

/** "Age (min)" and "Age in min" are in minutes, but "age_min" is where a group starts. */
const withoutMinimum = (heading: string): string =>
  /([([,]|\bin ) ?min/i.test(heading) ? heading : heading.replace(/min(?![a-z])/i, '');

/** The ages' unit, from their heading or from most of their labels. */
export function ageUnitOf({ axis, fields, rows, ageLine }: Panel): AgeUnit {
  const labels =
    axis.runs === 'down'
      ? rows.slice(0, 20).map(({ cells }) => cells[axis.at] ?? '')
      : fields.map(({ lines }) => lines[ageLine] ?? '');
  const heading = fields[axis.runs === 'down' ? axis.at : 0].heading;
  const saysYears = says(heading, 'year');
  const timeUnit =
    (saysYears ? undefined : timeUnitIn(heading)) ??
    (labels.slice(1).every(timeUnitIn) ? timeUnitIn(labels.at(-1) ?? '') : undefined);
  if (timeUnit || saysYears || !says(withoutMinimum(heading), 'otherTime')) return { timeUnit };
  return { doubt: { key: 'agesAsYears', level: 'warning', details: { text: heading } } };
}
