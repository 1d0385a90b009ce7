import { expect } from 'chai';
import { csv, listOf } from '../support/figures.js';
import { inside, mount } from '../support/mount.js';
import { until } from '../support/reader.js';
import { sentenceOf } from '../support/seen.js';

const people = csv('age,male,female', listOf(101, (age) => `${age},100,100`).split(' '));

/** New life tables for each of 10,000 years. */
const LONG = { lifeExpectancy: '2000: 40; 12000: 80', endYear: 12000 };

describe('Long work', () => {
  const open = () =>
    mount(`<population-pyramid start-year="2000" tfr="2.1" view="population">${people}</population-pyramid>`);
  const isWorking = (element) => inside(element, 'figure').getAttribute('aria-busy') === 'true';

  it('shows that it is going on, leaves the controls in place, and ends in the figure', async () => {
    const element = Object.assign(await open(), LONG);
    const slider = inside(element, '[type=range]');
    await until(() => isWorking(element));
    expect(inside(element, '.busy').textContent).to.equal('Working…');
    expect(slider.isConnected).to.equal(true);
    await element.updateComplete;
    expect([isWorking(element), inside(element, '.busy')]).to.deep.equal([false, null]);
    expect(sentenceOf(element)).to.include('in 12000');
  });

  it('is finished at once for a script that reads the results', async () => {
    const element = Object.assign(await open(), LONG);
    await until(() => isWorking(element));
    expect(element.results.finalPopulation).to.be.a('number');
  });

  it('includes the reading of a long matrix, from an attribute or a table', async () => {
    // Every row adds up to 1.2, so that is λ.
    const rows = Array(300).fill(Array(300).fill('4,000e-3').join('\t'));
    for (const markup of [`matrix="${rows.join('\n')}">`, `><pre>${rows.join('\n')}</pre>`]) {
      const element = await mount(`<leslie-matrix ${markup}</leslie-matrix>`);
      expect(isWorking(element)).to.equal(false);
      expect(sentenceOf(element)).to.include('λ = 1.2');
    }
  });

  it('shows the first thousand of many runs, and then all; a script only ever gets all', async () => {
    const element = await mount('<extinction-risk runs="10"></extinction-risk>');
    element.runs = 100_000;
    await until(() => isWorking(element) && sentenceOf(element).includes('of 1,000 runs'));
    // The standard error of a share near three quarters.
    expect(element.results.riskError).to.be.closeTo(Math.sqrt(3 / 16 / 100_000), 2e-5);
    await element.updateComplete;
    expect([isWorking(element), sentenceOf(element).includes('of 100,000 runs')]).to.deep.equal([false, true]);
  });

  it('is dropped when the inputs change', async () => {
    const element = Object.assign(await open(), LONG);
    await until(() => isWorking(element));
    element.endYear = 2050;
    await element.updateComplete;
    expect(sentenceOf(element)).to.include('in 2050');
  });
});
