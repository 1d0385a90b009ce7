import { powerOfTen } from '../../../i18n/numbers.js';
import type { Scene } from '../solution.js';

/** A size that is given as its logarithm, and may be past what a number can hold. */
export function sizeText({ words }: Scene, log: number): string {
  const isExtreme = Number.isFinite(log) && Math.abs(log) > 700;
  return isExtreme ? powerOfTen(Math.round(log / Math.LN10)) : words.number(Math.exp(log), 'count');
}

export function riskSentence({ solution, words }: Scene, key: 'sayRisk' | 'sayYet' = 'sayRisk'): string {
  const { futures, years, runs, threshold } = solution;
  const risk = futures().risk[years];
  const details = { runs, risk: words.number(risk, 'share'), threshold: words.exact(threshold) };
  return words.t(risk ? key : 'sayNoRisk', { ...details, span: words.amount(years, 'years') });
}
