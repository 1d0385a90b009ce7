// What the views have in common: their colours, their axes, and what they say of the two totals.
import type { Axis } from '../../charts/axes.js';
import { DASHED } from '../../charts/marks.js';
import type { Style } from '../../charts/types.js';
import { colours } from '../../figure/palette.js';
import { adjustedTotal, cohortTotal, periodTotal, tempo, wholeAgesOf } from '../../models/lexis/surface.js';
import { type Scene, isOfBirths } from './solution.js';

export const OF_YEAR: Style = { colour: colours.accent, width: 2.25 };
export const OF_COHORT: Style = { dash: DASHED, width: 2 };

export const namesOf = ({ solution: { year, cohort }, words: { t } }: Scene): [year: string, cohort: string] => [
  t('inYear', { year: String(year) }),
  t('bornIn', { cohort: String(cohort) }),
];

export const yearAxis = ({ words }: Scene): Axis => ({ label: words.t('year'), unit: 'year', whole: true });

export const rateLabel = ({ solution, words }: Scene): string =>
  words.t(isOfBirths(solution) ? 'birthRate' : 'deathRate');

/** Children, or years of life. */
export const totalText = (total: number, { solution, words }: Pick<Scene, 'solution' | 'words'>): string =>
  isOfBirths(solution) ? words.number(total, 'decimal') : words.amount(total, 'age');

export function sayTotals(scene: Scene): string {
  const { surface, source, year, cohort } = scene.solution;
  const { t } = scene.words;
  const [ofYear, ofCohort] = [periodTotal(surface, year), cohortTotal(surface, cohort)];
  const isProjected = cohort + (wholeAgesOf(surface).at(-1)?.age ?? 0) > source.lastObserved;
  const details = { year: String(year), cohort: String(cohort) };
  return [
    ofYear === null
      ? t('sayNoYear', details)
      : t(`sayYear.${surface.rate}`, { ...details, total: totalText(ofYear, scene) }),
    ofCohort === null
      ? t('sayNoCohort', details)
      : t(`sayCohort.${surface.rate}`, { ...details, total: totalText(ofCohort, scene) }),
    ofCohort !== null && isProjected && t('sayProjected'),
  ]
    .filter(Boolean)
    .join(' ');
}

/** A change in the mean age of less than this, in a year, moves the total by under half a per cent. */
const LEAST_TEMPO = 0.005;

/** How the timing of births bears on the year's total. Empty if that is not known. */
export function sayTempo({ solution: { surface, year }, words }: Scene): string {
  const [change, total] = [tempo(surface, year), adjustedTotal(surface, year)];
  if (change === null || total === null) return '';
  const key = Math.abs(change) < LEAST_TEMPO ? 'saySteady' : change > 0 ? 'sayLater' : 'sayEarlier';
  return words.t(key, { year: String(year), total: words.number(total, 'decimal') });
}
