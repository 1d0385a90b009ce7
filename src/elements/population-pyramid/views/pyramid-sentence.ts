import { medianAge, total } from '../../../models/projection/pyramid.js';
import { largest } from '../results.js';
import { pyramidIn } from '../course.js';
import { type Scene, isNominal } from '../solution.js';

/** How many people there are in the year shown, how old they are, and where their number is heading. */
export function pyramidSentence({ solution, words, time }: Scene): string {
  const { frames, unit, startYear, endYear, sexes, areShares, isDated } = solution;
  const peopleIn = (year: number): number => unit * total(pyramidIn(frames(), year));
  const about = (year: number): Record<string, string> => ({
    year: words.number(year, 'year'),
    people: words.number(peopleIn(year), 'count'),
  });
  const median = medianAge(pyramidIn(frames(), time));
  if (median === null) return words.t('sayNobody', about(time));
  const details = { ...about(time), median: Number(median.toFixed(1)) };
  const who = sexes === 'male' || sexes === 'female' ? sexes : 'all';
  if (isNominal(solution)) return words.t('sayShares.all', details);
  const undated = words.t(areShares ? `sayShares.${who}` : `sayCount.${who}`, details);
  const dated =
    areShares || who !== 'all'
      ? words.t('pair', { name: about(time).year, value: undated })
      : words.t('sayYear', details);
  const now = isDated ? dated : undated;
  if (areShares) return now;
  const peak = largest(frames()).year;
  if (peak > startYear && peak < endYear && peak !== time) return `${now} ${words.t('sayPeak', about(peak))}`;
  const change = peopleIn(endYear) / peopleIn(time) - 1;
  return Math.abs(change) < 1e-3 ? now : `${now} ${words.t(change > 0 ? 'sayRises' : 'sayFalls', about(endYear))}`;
}
