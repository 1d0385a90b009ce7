import type { Scene, Solution } from '../solution.js';

/** What a changed course is set against: the UN's own for a country, and otherwise the author's. */
export function comparisonOf({ solution, words, baseline }: Scene): { course: Solution; label: string } | undefined {
  const { un } = solution;
  if (un) return un.own && { course: { ...solution, ...un.own }, label: words.t('unPath') };
  const authors = baseline();
  return authors && { course: authors, label: words.t('authors') };
}
