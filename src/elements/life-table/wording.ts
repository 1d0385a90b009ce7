// Results are in years. Where a table's ages are in a shorter unit, the words are in those.
import type { Axis } from '../../charts/axes.js';
import { colours } from '../../figure/palette.js';
import { IN_A_YEAR } from '../shared/time-units.js';
import { type Scene, type Solution, type View, isOwnTable } from './solution.js';
import type { Cohort, Source } from './source.js';

/** How many of the table's unit of age make a year. */
export const perYear = ({ opening: { own } }: Solution): number => (own.timeUnit ? IN_A_YEAR[own.timeUnit] : 1);

function inUnit({ solution, words }: Scene, unitOf = (name: string): string => name): Intl.NumberFormat | undefined {
  const name = solution.opening.own.timeUnit?.slice(0, -1);
  const options = { style: 'unit', unitDisplay: 'long', maximumSignificantDigits: 3, numberingSystem: 'latn' } as const;
  return name ? new Intl.NumberFormat(words.language, { ...options, unit: unitOf(name) }) : undefined;
}

/** A length of time that is given in the table's unit. Some languages have one word for an `age` and another for `years`. */
export const durationText = (scene: Scene, length: number, unit: 'age' | 'years' = 'age'): string =>
  inUnit(scene)?.format(length) ?? scene.words.amount(length, unit);

/** An age, for a message that says it is one. */
export const ageText = (scene: Scene, age: number): string =>
  inUnit(scene)?.format(age) ?? scene.words.t('ageValue', { age });

export const rateText = (yearly: number, scene: Scene): string | undefined =>
  inUnit(scene, (name) => `percent-per-${name}`)?.format((100 * yearly) / perYear(scene.solution));

/** The name of the table's unit, unless that is years. */
export const unitName = (scene: Scene): string | undefined =>
  inUnit(scene)
    ?.formatToParts(10)
    .find(({ type }) => type === 'unit')?.value;

/** An axis or a column of lengths of time. */
export function timed(scene: Scene, name: string, usual: 'age' | 'years' = 'age'): Pick<Axis, 'label' | 'unit'> {
  const unit = unitName(scene);
  return unit ? { label: scene.words.t('withUnit', { name, unit }) } : { label: name, unit: usual };
}

export interface Named {
  name: string;
  colour?: string;
}

const partsOf = ({ words }: Scene, source: Source, { sex, period }: Cohort): (string | undefined)[] => [
  source.nameIn?.(words),
  sex && words.t(`sex.${sex}`),
  period,
];

/** Whose table it is, as far as that is known. */
export const titleOf = (scene: Scene): string =>
  partsOf(scene, scene.solution.source, scene.solution.at(scene.time).own).filter(Boolean).join(', ');

/** A view whose sentence is about the figure's own table. Beside a second, it first says whose that is. */
export const ofOwnTable = (view: View): View => ({
  ...view,
  sentence(scene) {
    const whose =
      !isOwnTable(scene.solution, scene.time) &&
      scene.solution.comparison &&
      scene.words.t('whose', { name: namesOf(scene)[0].name });
    return [whose, view.sentence(scene)].filter(Boolean).join(' ');
  },
});

/** The two tables of a comparison, each by what sets it apart. */
export function namesOf(scene: Scene): [own: Named, other: Named] {
  const { solution, time, words } = scene;
  const { own, other = own } = solution.at(time);
  const ours = partsOf(scene, solution.source, own);
  const theirs = partsOf(scene, solution.comparison?.source ?? solution.source, other);
  const nameOf = (parts: typeof ours): string => parts.filter((part, i) => part && ours[i] !== theirs[i]).join(', ');
  const colourOf = ({ sex }: Cohort): string | undefined =>
    own.sex !== other.sex && sex && sex !== 'both' ? colours[sex] : undefined;
  const name = nameOf(ours);
  // Rates that are only typical of a life expectancy are nobody's, whatever it is.
  const isAltered = solution.isAltered && !(own.typical && !solution.source.credit);
  return [
    {
      name: !name ? words.t('thisTable') : isAltered ? words.t('alteredName', { name }) : name,
      colour: colourOf(own) ?? colours.accent,
    },
    { name: nameOf(theirs) || words.t('otherTable'), colour: colourOf(other) },
  ];
}

export const causeName = (
  { solution: { source, without = '' }, words }: Scene,
  name = source.madeUpCause ?? without,
): string => (source.madeUpCause ? words.t(`cause.${name as 'cancer'}`) : name);
