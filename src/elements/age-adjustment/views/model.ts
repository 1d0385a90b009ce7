import { formulasIn } from '../../shared/scene.js';
import type { View } from '../solution.js';
import { namesOf } from '../wording.js';
import { byAge, perYearOfAge } from './by-age.js';

/** The terms of each crude rate, and the equations with the present numbers. */
export const model: View = {
  chart(scene) {
    const { sides, shares } = scene.solution.at(scene.time);
    const curves = namesOf(scene).map((named, i) => ({
      ...named,
      values: perYearOfAge(
        sides[i],
        shares[i].map((share, group) => 1000 * share * sides[i].rates[group]),
      ),
    }));
    return byAge(scene, { label: scene.words.t('deathsAtAge') }, curves);
  },
  sentence(scene) {
    const [{ words }, { standardisedRatio }] = [scene, scene.solution.at(scene.time)];
    const [name, other] = namesOf(scene).map((one) => one.name);
    const areas = words.t('sayAreas');
    return standardisedRatio === null
      ? areas
      : `${areas} ${words.t('sayRatio', { name, other, ratio: words.number(standardisedRatio, 'decimal') })}`;
  },
  equations({ solution, time, words }) {
    const [f, now] = [formulasIn(words), solution.at(time)];
    return [
      {
        formula: f`Σ*c*₁*m*₁ = ${now.crudeRate},  Σ*c*₂*m*₂ = ${now.againstCrudeRate}`,
        meaning: words.t('meansCrude'),
      },
      {
        formula: f`Σ*cm*₁ = ${now.adjustedRate},  Σ*cm*₂ = ${now.againstAdjustedRate}`,
        meaning: words.t('meansAdjusted'),
      },
      { formula: f`Σ*c*₁*m*₁/Σ*c*₁*m*₂ = ${now.standardisedRatio}`, meaning: words.t('standardisedRatio') },
      { formula: f`Σ(*c*₁ − *c*₂)(*m*₁ + *m*₂)/2 = ${now.compositionEffect}`, meaning: words.t('compositionEffect') },
      { formula: f`Σ(*m*₁ − *m*₂)(*c*₁ + *c*₂)/2 = ${now.rateEffect}`, meaning: words.t('rateEffect') },
    ];
  },
};
