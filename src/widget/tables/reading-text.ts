import type { Words } from '../../i18n/words.js';
import type { ColumnReading, TableReading } from '../../input/reading.js';

/** What a column was taken for, in words: "Death rate, Females, per 1,000". */
export function roleText({ role, sex, unit, used }: ColumnReading, { t }: Words): string {
  const name = [t(`role.${role}`), sex && t(`role.${sex}`)].filter(Boolean).join(', ');
  const scaled =
    unit === 1 ? name : t(unit < 1 ? 'base' : 'multiple', { name, value: Math.round(unit < 1 ? 1 / unit : unit) });
  return used || role === 'label' ? scaled : t('unused', { name: scaled });
}

export function leftOutText({ leftOut }: TableReading, { t }: Words): string {
  const parts = leftOut.map(({ reason, count, labels }) =>
    t('withUnit', { name: t(`reason.${reason}`), unit: labels.length ? labels.join(', ') : t('rowCount', { count }) }),
  );
  return parts.length ? t('pair', { name: t('leftOut'), value: parts.join('; ') }) : '';
}
