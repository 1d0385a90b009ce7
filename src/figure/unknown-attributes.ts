// Attributes that a figure does not have, and that look as if they were meant for it. Any others may be the host's own.
import type { Words } from '../i18n/words.js';
import { editDistance } from '../input/edit-distance.js';
import { nameAmong } from '../input/text.js';
import { type Parameters, attributeFor, isDeclared } from './parameter.js';

/** On each line, names that an author may try for one thing. The first that a figure has is the one that was meant. */
const ALIKE = `
  capacity k carrying-capacity ceiling
  matrices matrix transition-matrix
  mean r mu growth growth-rate rate lambda
  variance sigma sigma2 sd
  quota harvest catch yield
  effort harvest-rate
  allee-threshold threshold allee
  initial initial-share n0 n start population initial-population initial-size
  years steps end-year duration time horizon generations
  tfr beta tfr-high fertility children births birth-rate total-fertility fecundity
  life-expectancy survival m e0 lifespan mortality deaths death-rate survivorship
  migration migrants immigration net-migration
  country countries nation place location region
  against compare versus vs
  year step date
  sex gender
  runs simulations replicates trials
  labels names stages classes
  b imitation
  equations equation formula formulas
  values parameters params
  time-unit unit units
  src data url file csv href source table data-table
  view tab chart plot
  scenarios scenario variants
  annotations annotation annotate
  panels panel facets facet
  xlim x-range xrange x-lim xmax x-max xmin
  ylim y-range yrange y-lim ymax y-max ymin
  lang language locale`
  .trim()
  .split(/\n +/)
  .map((line) => line.split(' '));

/** The rest of the kit's attributes. */
const OF_OTHERS =
  `a1 a2 c r1 r2 model marks tfr-low imitator-ages imitated-ages mean-age parity-ages pattern female-share
  reproduction fertility-scale mortality-scale migration-scale step-years census scale age sex-gap start-year start-rates
  follow-un baseline count-unit measure outline cohort weights seed where columns sexes for min max equals editable
  show axes sweep fit standard without postponement postponed-years fit-years`.split(/\s+/);

function nearestTo(name: string, known: string[]): string | undefined {
  const distances = known.map((one) => editDistance(name.slice(0, 40), one));
  const least = Math.min(...distances);
  const nearest = known[distances.indexOf(least)];
  const isSwap = [...name].sort().join() === [...nearest].sort().join();
  // Any one letter is a slip away from any other.
  return name.length > 2 && least <= (isSwap ? 2 : Math.floor(name.length / 3)) ? nearest : undefined;
}

/** A warning for each, with the attribute that was probably meant. */
export function unknownAttributesAmong(attributes: readonly string[], parameters: Parameters, { t }: Words): string[] {
  return attributes.flatMap((name) => {
    const declared = nameAmong(Object.keys(parameters).filter(isDeclared), name);
    if (declared)
      return `${t('noAttribute', { name })} ${t('didYouMean', { name: `values="${attributeFor(declared)}: …"` })}`;
    const known = [...Object.keys(parameters).flatMap((one) => (isDeclared(one) ? [] : attributeFor(one))), 'lang'];
    const plain = name.replaceAll('_', '-');
    const alike = ALIKE.find((names) => names.includes(plain));
    const isOurs = !!alike || OF_OTHERS.includes(plain);
    const other = isOurs ? [plain, ...(alike ?? [])].find((one) => known.includes(one)) : nearestTo(name, known);
    if (other) return `${t('noAttribute', { name })} ${t('didYouMean', { name: other })}`;
    return isOurs || plain.endsWith('-range') ? t('noAttribute', { name }) : [];
  });
}
