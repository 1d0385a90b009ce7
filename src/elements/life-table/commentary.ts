import type { Remark } from '../../i18n/remarks.js';
import { type Scene, isOwnTable } from './solution.js';
import type { Cohort, Source } from './source.js';
import { ageText, titleOf } from './wording.js';

type Said = (string | false | undefined)[];

function remarks({ solution, time, words }: Scene, areWarnings: boolean): string[] {
  const { own, other } = solution.at(time);
  const all: Remark[] = [...(own.remarks ?? []), ...(other?.remarks ?? [])];
  const wanted = all.filter(({ level }) => (level === 'warning') === areWarnings);
  return [...new Set(wanted.map(({ key, details }) => words.t(key, details)))];
}

/** Of the sexes alone: a year or a country is named so that it stays behind when the reader moves on. */
function comparesWithItself({ solution, time, baseline }: Scene): boolean {
  const { sex, year, source } = solution.comparison ?? {};
  return !!sex && !year && source === solution.source && isOwnTable(solution, time) && !baseline();
}

export const warnings = (scene: Scene): Said => [
  comparesWithItself(scene) && scene.words.t('againstItself'),
  ...remarks(scene, true),
];

function unCaveat({ words }: Scene, { country }: Source, cohort?: Cohort): string | undefined {
  if (!country || !cohort?.period) return undefined;
  const key = Number(cohort.period) > country.lastEstimate ? 'unProjection' : 'unEstimate';
  return words.t(key, { country: country.nameIn(words.language), year: cohort.period });
}

export function caveats(scene: Scene): Said {
  const { solution, time, words } = scene;
  const { source, comparison, isAltered } = solution;
  const { own, other } = solution.at(time);
  const [title, [from, to] = []] = [titleOf(scene), own.known];
  const fromUn = [unCaveat(scene, source, own), comparison && unCaveat(scene, comparison.source, other)];
  return [
    title && !source.country && !(own.typical && !source.credit) && words.t('whose', { name: title }),
    ...new Set(fromUn),
    own.typical && words.t('typical'),
    source.madeUpCause && words.t('madeUpCauses'),
    own.cause && words.t('independent'),
    !own.isHuman && source.credit && words.t(source.credit),
    isAltered && (source.credit ?? !own.typical) && words.t('altered'),
    from !== undefined &&
      to !== undefined &&
      words.t(own.reachesEnd ? 'startsLate' : 'partial', { from, to: ageText(scene, to) }),
    ...remarks(scene, false),
  ];
}

export function notes({ solution: { opening }, words: { t } }: Scene): Said {
  return [opening.own.isHuman && t('heldFixed'), opening.own.typical && t('modelSchedules')];
}

export function credits({ solution: { source, comparison, opening }, words: { t } }: Scene): Said {
  return [
    opening.own.isHuman && source.credit && t(source.credit),
    (source.country ?? comparison?.source.country) && t('unCredit'),
  ];
}

/** Rates that are only typical of a life expectancy are nobody's. */
export function subject(scene: Scene): Said {
  const { source, opening } = scene.solution;
  return [!(opening.own.typical && !source.credit) && titleOf(scene)];
}
