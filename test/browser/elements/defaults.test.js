import { expect } from 'chai';
import { neededFor } from '../../every-view.js';
import { FIGURES, eachView } from '../support/figures.js';
import { allInside, mount } from '../support/mount.js';
import { chartOf, junkIn, labelsOf, notesOf, rowsOf, sentenceOf } from '../support/seen.js';

/** The results that each figure promises. */
const IMITATION =
  'b1 b2 lambda1 lambda2 mu1 mu2 regime growthRate equilibrium youngShare lowFertilityShare birthRate convergenceTime eigenvalues routhHurwitz';
const RESULTS = {
  'demo-transition': `${IMITATION} finalShares finalRescaled`,
  'growth-vs-b': `${IMITATION} marks`,
  'leslie-matrix':
    'lambda growthRate stableDistribution reproductiveValue stableEquivalent momentum sensitivity elasticity eigenvalues dampingRatio irreducible period converges netReproductiveRate generationTime finalDistribution',
  'critical-fertility':
    'beta criticalFertility bounded netReproductiveRate growthRate lifeExpectancy generationTime momentum',
  'age-transition': 'b1 b2 lambda1 lambda2 regime growthRate lowFertilityShare finalLowFertilityShare',
  'population-pyramid': 'population medianAge dependencyRatio finalPopulation peakYear momentum',
  'life-table':
    'lifeExpectancy remainingYears infantMortality medianLifespan lifeDisparity difference contributions netReproductiveRate growthRate generationTime lifeExpectancyWithout causeShare gompertzSlope',
  'age-adjustment':
    'crudeRate againstCrudeRate adjustedRate againstAdjustedRate standardisedRatio compositionEffect rateEffect',
  'lexis-diagram': 'periodTotal cohortTotal adjustedTotal meanAge',
  'mortality-forecast': 'ax bx kt drift sigma lifeExpectancy lower upper',
  'population-growth': 'r capacity finalSize equilibria maximumYield period lyapunovExponent',
  'population-model': 'final peak peakTime values extinct equilibria',
  'extinction-risk': 'stochasticGrowthRate meanGrowthRate approximateGrowthRate growthVariance risk riskError',
};

for (const [tag, { views, presets }] of Object.entries(FIGURES)) {
  describe(`<${tag}>`, () => {
    it('with no attributes, fills its column with a chart and says what happens', async () => {
      const element = await mount(`<${tag}></${tag}>`);
      expect(element.error).to.equal(null);
      expect(element.view).to.equal(views[0]);
      expect(chartOf(element).getBoundingClientRect().width).to.equal(640);
      expect(sentenceOf(element)).to.match(/\d.*\.$/);
    });

    it('gives its results as plain data', async () => {
      const { results } = await mount(`<${tag}></${tag}>`);
      expect(results).to.include.keys(RESULTS[tag].split(' '));
      expect(JSON.parse(JSON.stringify(results))).to.deep.equal(results);
    });

    it('has a drawing, a table and a note of its own for each view', async () => {
      const [notes, tabs] = [new Set(), new Set()];
      for (const view of views) {
        const element = Object.assign(await mount(`<${tag} views="all"></${tag}>`), neededFor(tag, view), { view });
        await element.updateComplete;
        expect(element.view).to.equal(view);
        expect(labelsOf(element), view).to.have.length.above(2);
        expect(rowsOf(element), view).to.have.length.above(1);
        notes.add(notesOf(element));
        for (const tab of allInside(element, '[role=tab]')) tabs.add(tab.textContent);
        element.remove();
      }
      expect(notes.size).to.equal(views.length);
      expect(tabs.size).to.equal(views.length);
    });

    it('shows every preset in every view, with every readout and control', async () => {
      for (const preset of presets) {
        const element = await mount(`<${tag} preset="${preset}" readouts="all" controls="all"></${tag}>`);
        for await (const view of eachView(element)) expect(junkIn(element), `${preset}, ${view}`).to.equal(undefined);
        expect(element.error, preset).to.equal(null);
        element.remove();
      }
    });
  });
}
