import { expect } from 'chai';
import { csv } from '../support/figures.js';
import { mount } from '../support/mount.js';
import { notesOf, rowsOf } from '../support/seen.js';

/**
 * Markup, with results that were worked out apart from the kit, in NumPy and SciPy, from the equations in docs/models.md.
 * The file has four suites, in this order:
 *
 * 1. The 2020 paper. Thresholds, growth rates and equilibria are its closed forms. `convergenceTime` and `routhHurwitz` come
 *    from the Jacobian at the equilibrium, and `finalShares` and `finalRescaled` from integrating its equations.
 * 2. Matrices. λ, the two eigenvectors and the damping ratio are from the eigendecomposition; sensitivities, elasticities and
 *    R₀ follow by Caswell's formulas (2001); `finalDistribution` is the start times a power of the matrix.
 * 3. Critical fertility. Life expectancy and R₀ are exact integrals of the table's stepwise rates, and r is the root of Lotka's equation.
 * 4. Imitation by age. The thresholds are the paper's integrals over the same kind of rates, and the shares come from stepping the model.
 *
 * `within` is the tolerance of a simulated result.
 */
const suites = await (await fetch(new URL('results.json', import.meta.url))).json();

function expectClose(actual, expected, tolerance, path) {
  if (typeof expected === 'number') return expect(actual, path).to.be.closeTo(expected, tolerance(expected));
  if (expected === null || typeof expected !== 'object') return expect(actual, path).to.equal(expected);
  if (Array.isArray(expected)) expect(actual, path).to.have.length(expected.length);
  for (const [key, item] of Object.entries(expected)) expectClose(actual[key], item, tolerance, `${path}.${key}`);
}

describe('Results agree with an independent calculation', () => {
  for (const { relative, absolute, cases } of suites) {
    for (const { name, markup, results, within } of cases) {
      it(`${/<[\w-]+/.exec(markup)}>: ${name}`, async () => {
        const element = await mount(markup);
        expect(element.error).to.equal(null);
        for (const [result, expected] of Object.entries(results)) {
          const tolerance = (value) => within?.[result] ?? absolute + relative * Math.abs(value);
          expectClose(element.results[result], expected, tolerance, result);
        }
      });
    }
  }
});

describe('Results agree with closed forms', () => {
  it('an ecologist’s table gives one growth, whichever census is named', async () => {
    // Lotka's equation, 0.5·2/λ + 0.25·8/λ² = 1, has the root 2.
    const table = csv('age,lx,mx', '0,1,0', '1,0.5,2', '2,0.25,8');
    for (const [census, words] of Object.entries({ pre: 'just before breeding', post: 'just after breeding' })) {
      const element = await mount(`<leslie-matrix census="${census}">${table}</leslie-matrix>`);
      expect(element.results.lambda).to.be.closeTo(2, 1e-9);
      expect(element.results.netReproductiveRate).to.be.closeTo(3, 1e-9);
      expect(notesOf(element)).to.include(words);
    }
  });

  it('a stage matrix has an R₀ only once `reproduction` says what is births', async () => {
    const element = await mount('<leslie-matrix matrix="0.5 3 0; 0.25 0.5 0; 0 0.1 0"></leslie-matrix>');
    expect(element.results.netReproductiveRate).to.equal(null);
    element.reproduction = '0 3 0; 0 0 0; 0 0 0';
    // Half of the first stage reach the second, and stay there for two steps.
    expect(element.results.netReproductiveRate).to.be.closeTo(3, 1e-9);
  });

  it('a young population at β_cr grows for decades, and levels off at its momentum', async () => {
    const element = await mount('<critical-fertility preset="chad" years="400"></critical-fertility>');
    element.beta = element.results.criticalFertility;
    const sizeIn = (year) => rowsOf(element).find((row) => row[0] >= year)[1];
    expect(sizeIn(40)).to.be.above(1.1 * sizeIn(10));
    for (const year of [300, 400]) expect(sizeIn(year)).to.be.closeTo(element.results.momentum, 0.005);
  });
});
