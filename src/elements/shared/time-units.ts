import type { TimeUnit } from '../../tables/labels/ages.js';

export const IN_A_YEAR: Record<TimeUnit, number> = { hours: 365.25 * 24, days: 365.25, weeks: 365.25 / 7, months: 12 };
