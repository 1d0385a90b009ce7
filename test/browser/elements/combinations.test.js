import { expect } from 'chai';
import { inside, mount, takeWarnings } from '../support/mount.js';

const table = (text) => `<pre>${text.replaceAll(' ', '\n')}</pre>`;
const POPULATION = table('age,male,female 0,30,30 15,20,20 30,10,10 45,5,5');
// 15 years at 0.12 and 15 at 0.06: 2.7 children.
const RATES = table('age,mortality,fertility 0,0.004,0 15,0.002,0.12 30,0.003,0.06 45,0.04,0');
const notes = (element) => inside(element, '[part=notes]').textContent;

describe('A preset beside a table', () => {
  it('keeps its rates when the table is only a population', async () => {
    const { results } = await mount(`<critical-fertility preset="japan">${POPULATION}</critical-fertility>`);
    expect(results.beta).to.equal(1.24);
    expect(results.lifeExpectancy).to.be.closeTo(87.6, 1e-6);
  });

  it('gives the death rates that a table of births lacks', async () => {
    const births = table('age,fertility 15,0.12 30,0.06');
    const { results } = await mount(`<critical-fertility preset="japan">${births}</critical-fertility>`);
    expect(results.beta).to.be.closeTo(2.7, 1e-9);
    expect(results.lifeExpectancy).to.be.closeTo(87.6, 1e-6);
  });

  it('gives way to a pyramid’s table of rates, and takes no credit for them', async () => {
    const alone = await mount(`<population-pyramid>${RATES}</population-pyramid>`);
    const element = await mount(`<population-pyramid preset="japan">${RATES}</population-pyramid>`);
    expect(element.results).to.deep.equal(alone.results);
    expect(notes(element)).not.to.contain('Japan');
  });
});

describe('A country’s credit', () => {
  it('says so once a rate has been changed', async () => {
    const element = await mount('<critical-fertility preset="japan"></critical-fertility>');
    expect(notes(element)).to.contain('Japan: where the UN’s rates for 2020–2025 lead');
    element.beta = 5;
    await element.updateComplete;
    expect(notes(element)).to.contain('Altered from the UN’s figures');
  });
});

describe('Input that could be taken two ways', () => {
  it('reads survival and fertility at human ages as the matrix’s own two lists', async () => {
    const rows = table('age,survival,fertility 0-9,.95,0 10-19,.98,.2 20-29,.97,.8 30-39,.95,.3 40-49,0,0');
    const { results } = await mount(`<leslie-matrix>${rows}</leslie-matrix>`);
    expect(results.netReproductiveRate).to.be.closeTo(0.95 * (0.2 + 0.98 * (0.8 + 0.97 * 0.3)), 1e-12);
  });

  it('divides marks at a comma after a rate, but not at one within a name', async () => {
    const { results } = await mount('<growth-vs-b marks="Chad: 3,3%, Korea, South: 2.4%"></growth-vs-b>');
    expect(results.marks.map(({ label, growthRate }) => [label, growthRate])).to.deep.equal([
      ['Chad', 0.033],
      ['Korea, South', 0.024],
    ]);
  });

  it('refuses a rate where migrants are counted', async () => {
    const { error } = await mount('<population-pyramid migration="0.5%"></population-pyramid>');
    expect(error.code).to.equal('notCount');
  });

  it('warns of another element’s attribute', async () => {
    await mount('<critical-fertility tfr="1.5"></critical-fertility>');
    expect(takeWarnings().join()).to.contain('There is no attribute “tfr”');
  });

  it('keeps a species’ births when a script sets its matrix', async () => {
    const element = await mount('<leslie-matrix preset="killer-whale"></leslie-matrix>');
    element.matrix = element.matrix.map((row, to) => row.map((cell) => (to ? cell : 2 * cell)));
    const offspring = (2 * 0.9775 * (0.0043 + (0.0736 * 0.1132) / (1 - 0.9534))) / (1 - 0.9111);
    expect(element.results.netReproductiveRate).to.be.closeTo(offspring, 1e-9);
  });
});
