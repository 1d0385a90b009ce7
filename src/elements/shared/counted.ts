// What the figures of counts by year have in common.
import { nice, tickStep } from 'd3-array';
import type { Axis } from '../../charts/axes.js';
import { type Mark, dots } from '../../charts/marks.js';
import type { Point } from '../../charts/types.js';
import type { SliderRange } from '../../figure/parameter.js';
import type { Words } from '../../i18n/words.js';
import type { YearCounts } from '../../input/year-counts/read.js';

type CountWords = Words<'time' | 'year' | 'size' | 'counted' | 'notInYears' | 'notInOnes'>;

export function timeAxis({ t }: CountWords, observed?: YearCounts): Axis {
  return { label: observed?.timeHeading ?? t(observed ? 'year' : 'time'), unit: 'year' };
}

export const sizeAxis = ({ t }: CountWords, observed?: YearCounts): Axis => ({
  label: observed?.countHeading ?? t('size'),
  unit: 'count',
});

export const countDots = ({ t }: CountWords, points: Point[]): Mark =>
  dots(points, { key: points.length ? t('counted') : undefined, radius: points.length > 40 ? 2 : 3, opacity: 0.8 });

export const unitCaveats = ({ t }: CountWords, observed?: YearCounts): (string | false | undefined)[] => [
  observed?.timeHeading && t('notInYears', { text: observed.timeHeading }),
  observed?.isInMultiples && t('notInOnes', { text: observed.countHeading ?? '' }),
];

/** A slider in round steps, to a round number at or past `reach`. It starts at 0, or so many steps above. */
export function sliderTo(reach: number, stepsAboveZero = 0): SliderRange {
  const step = 10 ** Math.floor(Math.log10(tickStep(0, reach, 100)));
  const [fine, end] = [step, nice(0, reach, 8)[1]].map((value) => Number(value.toPrecision(6)));
  return [stepsAboveZero * fine, end, fine];
}
