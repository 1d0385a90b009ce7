import { isolated } from '../../i18n/direction.js';
import { readNames } from '../../input/names.js';
import type { Scene } from './solution.js';

type Named = Pick<Scene, 'solution' | 'words'>;

/** The classes' names, if they have any: the author's, a species' stages, or ages. */
export function givenNames({ solution, words }: Named): readonly string[] | undefined {
  const { labels, species, source, matrix } = solution;
  const { width, firstAge = 0, kind } = source;
  if (labels) return labels;
  if (species) return readNames(words.t(species.names));
  if (!width) return undefined;
  return matrix.map((_, x) => {
    const from = firstAge + x * width;
    if (x === matrix.length - 1 && matrix[x][x] > 0) return `${words.exact(from)}+`;
    return words.exact(from) + (kind === 'flow' && width > 1 && width % 1 === 0 ? `–${from + width - 1}` : '');
  });
}

/** Names for an axis that says what they are. */
export const shortNames = (named: Named): readonly string[] =>
  givenNames(named)?.map(isolated) ?? named.solution.matrix.map((_, x) => String(x + 1));

export const areAges = (named: Named): boolean =>
  (named.solution.labels ?? []).every((label) => /^[\d.,–+]+$/.test(label)) &&
  !!(named.solution.labels ?? named.solution.source.width) &&
  !named.solution.species &&
  givenNames(named)?.[0].startsWith('0') === true;

export const classAxisLabel = (named: Named): string => named.words.t(areAges(named) ? 'age' : 'class');

/** Names that can stand alone. */
export function fullNames(named: Named): string[] {
  const { t } = named.words;
  const ages = areAges(named);
  return shortNames(named).map((name) =>
    ages ? `${t('age')} ${name}` : /^\d+$/.test(name) ? t('classNumber', { number: name }) : name,
  );
}
