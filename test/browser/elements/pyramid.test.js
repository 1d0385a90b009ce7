import { expect } from 'chai';
import { csv } from '../support/figures.js';
import { allInside, inside, mount, takeWarnings } from '../support/mount.js';
import { click, drag, pointIn, press, putPointerAway, typeInto, until } from '../support/reader.js';
import {
  buttonOf,
  eventsAt,
  fieldOf,
  labelsOf,
  notesOf,
  reasonsOf,
  rowsOf,
  sentenceOf,
  sliderOf,
  textOf,
} from '../support/seen.js';

after(putPointerAway);

const pyramid = (attributes = '', ...tables) =>
  mount(`<population-pyramid ${attributes}>${tables.join('')}</population-pyramid>`);
const byAge = (headings, cellsAt) =>
  csv(
    `age,${headings}`,
    Array.from({ length: 21 }, (_, x) => `${5 * x},${cellsAt(5 * x)}`),
  );

const deathRate = (age) => (0.001 + 0.00005 * Math.exp(0.09 * age)).toPrecision(4);
const birthRate = (age) => (age >= 20 && age < 40 ? 0.2 : 0);
const PEOPLE = byAge('male,female', (age) => `${1050 - 10 * age},${1050 - 10 * age}`);
const RATES = byAge(
  'mortality_male,mortality_female,fertility',
  (age) => `${deathRate(age)},${deathRate(age)},${birthRate(age)}`,
);

describe('<population-pyramid> with no attributes', () => {
  it('shows deaths fall, births follow, and the population swell and age', async () => {
    const element = await pyramid('view="rates"');
    const rows = rowsOf(element);
    const halfway = (column) => rows.find((row) => row[column] < (rows[0][column] + rows.at(-1)[column]) / 2)[0];
    expect(element.toCSV()).to.match(/^Year,Births,Deaths/);
    expect(halfway(2)).to.be.below(halfway(1));
    const [first, last] = [1850, 2100].map((year) => Object.assign(element, { year }).results);
    expect(last.population).to.be.above(3 * first.population);
    expect(last.medianAge).to.be.above(first.medianAge + 15);
  });

  it('says that it is a model, as a country’s preset does', async () => {
    expect(notesOf(await pyramid(''))).to.include('A model, not a census');
    expect(sentenceOf(await pyramid('preset="chad"'))).to.match(
      /^Chad: where today’s rates would lead, not today’s people/,
    );
    expect(notesOf(await pyramid('', PEOPLE, RATES))).to.not.include('not a census');
  });

  it('shows counts or shares, an outline, and one cohort as it ages', async () => {
    const element = await pyramid('measure="shares" outline="stable" cohort="1952" year="2000"');
    expect(rowsOf(element).reduce((sum, [, men, women]) => sum + men + women, 0)).to.be.closeTo(1, 1e-9);
    for (const year of [2000, 2030]) {
      await Object.assign(element, { year }).updateComplete;
      expect(labelsOf(element)).to.include.members(['Stable shape', 'Born 1950–1954']);
    }
  });
});

describe('A path through time', () => {
  let element, first, last;
  beforeEach(async () => {
    element = await pyramid('tfr="1950: 6; 2000: 2" start-year="1900" end-year="2100" controls="tfr"');
    [first, last] = allInside(element, '[role=slider]');
  });

  it('has points that are dragged, in year and in value', async () => {
    const [events, { finalPopulation }] = [eventsAt(element, 'change'), element.results];
    const [x1, y1] = pointIn(first);
    const { left, top, width, height } = last.getBoundingClientRect();
    await drag([
      [x1, y1],
      [(x1 + left + width / 2) / 2, (y1 + top + height / 2) / 2],
    ]);
    const [[year, value], other] = element.tfr;
    expect(year).to.be.closeTo(1975, 1);
    expect(value).to.be.closeTo(4, 0.1);
    expect([other, events]).to.deep.equal([[2000, 2], ['change']]);
    expect(element.results.finalPopulation).to.not.equal(finalPopulation);
  });

  it('keeps a dragged point on its own side of its neighbour, and on the chart', async () => {
    const [x, y] = pointIn(first);
    await drag([
      [x, y],
      [600, y],
      [700, y - 150],
    ]);
    expect(element.tfr[0]).to.deep.equal([1999, 8]);
    element.reset();
    await element.updateComplete;
    const start = pointIn(last);
    await drag([start, [600, start[1]], [700, start[1]]]);
    expect(element.tfr[1][0]).to.equal(2100);
  });

  it('keeps the page from scrolling under a finger on a point, but not beside one', () => {
    const mayScroll = (node) => node.dispatchEvent(new Event('touchstart', { bubbles: true, cancelable: true }));
    expect([first, first.ownerSVGElement].map(mayScroll)).to.deep.equal([false, true]);
  });

  it('has points that move with the arrow keys, and say where they are', async () => {
    first.focus();
    await press('ArrowUp', 'ArrowRight', 'Tab', 'ArrowDown', 'ArrowLeft');
    expect(fieldOf(element, 'tfr').value).to.equal('1955: 6.1; 1995: 1.9');
    expect(last.getAttribute('aria-valuetext')).to.equal('1995: 1.9');
  });

  it('does not take the years along, where they came from the path', async () => {
    element = await pyramid('tfr="1950: 6; 2000: 2" controls="tfr"');
    const years = [element.startYear, element.endYear];
    for (const point of allInside(element, '[role=slider]')) await (point.focus(), press('ArrowRight'));
    expect([element.tfr[0][0], element.startYear, element.endYear]).to.deep.equal([1955, ...years]);
  });

  it('is typed too, and stays as it was if the text is wrong', async () => {
    await typeInto(fieldOf(element, 'tfr'), '1950: 5; 1980: 3; 2020: 1.5');
    await typeInto(fieldOf(element, 'tfr'), '1950: five');
    expect(allInside(element, '[role=slider]')).to.have.length(3);
    expect(reasonsOf(element).join()).to.include('“five”');
  });

  it('turns into a number and back, and the focus goes along', async () => {
    await typeInto(fieldOf(element, 'tfr'), '3');
    await until(() => element.shadowRoot.activeElement === fieldOf(element, 'tfr'));
    const { results } = element;
    expect(sliderOf(element, 'tfr').value).to.equal('3');
    buttonOf(element, 'Change it over time').focus();
    await press('Enter');
    await until(() => element.shadowRoot.activeElement?.matches('[role=slider]'));
    expect(element.tfr.map(([, value]) => value)).to.deep.equal([3, 3]);
    expect(element.results).to.deep.equal(results);
  });
});

describe('With tables of rates', () => {
  it('a slider scales them, and the author’s scenario stays in sight', async () => {
    const element = await pyramid('start-year="2000" end-year="2050" year="2050"', PEOPLE, RATES);
    const authors = element.results.finalPopulation;
    expect(labelsOf(element)).to.not.include('Before your changes');
    await typeInto(fieldOf(element, 'fertilityScale'), '50');
    // The table's total is 20 years at 0.2.
    const halved = await pyramid('start-year="2000" end-year="2050" tfr="2"', PEOPLE, RATES);
    expect(element.results.finalPopulation).to.be.closeTo(halved.results.finalPopulation, 1e-6);
    halved.remove();
    await element.updateComplete;
    expect(labelsOf(element)).to.include('Before your changes');
    await click(buttonOf(element, 'Population'));
    expect(rowsOf(element).at(-1).at(-1)).to.be.closeTo(authors, 1e-6);
  });

  it('emigration beyond a cohort leaves nobody below zero, and is reported', async () => {
    const leaving = byAge('migration_male,migration_female', (age) => (age === 60 ? '-5000,0' : '0,0'));
    const element = await pyramid('start-year="2000" end-year="2005" year="2005"', PEOPLE, RATES, leaving);
    expect(rowsOf(element)[12][1]).to.equal(0);
    // There were 500 men of 55–59, of whom about 5% die in the five years.
    expect(element.results.unmetEmigration).to.be.within(4500, 4550);
    expect(textOf(inside(element, '[part=warning]'))).to.match(/4,5\d\d could not leave/);
    expect(takeWarnings()).to.have.length(1);
  });

  it('momentum agrees with <leslie-matrix>, where the sexes are alike', async () => {
    const { results } = await pyramid('female-share="0.5"', PEOPLE, RATES);
    const women = byAge(
      'mortality,fertility,population',
      (age) => `${deathRate(age)},${birthRate(age)},${1050 - 10 * age}`,
    );
    const leslie = await mount(`<leslie-matrix female-share="0.5">${women}</leslie-matrix>`);
    expect(results.momentum).to.be.above(1.1);
    expect(results.momentum).to.be.closeTo(leslie.results.momentum, 1e-6);
  });
});

describe('A table of several years and no rates', () => {
  const censuses = csv(
    'year,age,male,female',
    '1900,0,30,30',
    '1900,5,20,20',
    '1910,0,50,50',
    '1910,5,30,30',
    '1920,0,10,10',
    '1920,5,50,50',
  );

  it('plays as observed history, with no rates to change', async () => {
    const element = await pyramid('', censuses);
    expect(notesOf(element)).to.include('not a projection');
    expect(fieldOf(element, 'tfr')).to.equal(null);
    const totals = [element.results.population];
    element.addEventListener('input', () => totals.push(element.results.population));
    await click(buttonOf(element, 'Play'));
    await until(() => element.year === 1920);
    expect(totals).to.deep.equal([100, 160, 120]);
    expect(element.results).to.include({ peakYear: 1910, momentum: null });
    expect(sentenceOf(element)).to.include('peaks at 160 in 1910');
  });

  it('says when a year between two censuses is interpolated', async () => {
    const element = await pyramid('year="1905"', censuses);
    expect(element.results.population).to.equal(130);
    expect(notesOf(element)).to.include('interpolated');
  });
});
