import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { definitions } from '../../../dist/esm/generated/definitions.js';
import { readFigure, readPage, render } from '../../../dist/esm/node/server.js';
import { folderWith } from '../node/site.js';
import { BOYS, PLACES, childrenOf, lifeExpectancyOf, madeUpCountries, totalOf } from './made-up.js';

const { folder: countries, files } = await madeUpCountries();
const { chad, japan } = PLACES;

const figure = (tag, attributes, options) => readFigure(`<${tag} ${attributes}></${tag}>`, { countries, ...options });
const pyramid = (attributes, options) => figure('population-pyramid', attributes, options);
const peopleIn = async (attributes) => (await pyramid(attributes)).results.population;
const near = (found, expected, relative) =>
  assert.ok(Math.abs(found / expected - 1) <= relative, `${found} is not ${expected}`);

describe('a country’s name', () => {
  for (const [place, names] of Object.entries({
    chad: ['Chad', ' CHAD ', 'td', 'TCD', '148', 'Tchad', 'Tschad', 'Чад', '乍得', 'تشاد', '“Chad”'],
    namibia: ['NA', 'Namibie'],
    ivory: ["cote d'ivoire", 'Côte d’Ivoire', 'Ivory Coast', 'CIV'],
    korea: ['South Korea', 'Korea, Republic of', '대한민국'],
    world: ['World', 'Monde', '900'],
  }))
    it(`may be any of ${names.join(', ')}`, async () => {
      for (const name of names)
        assert.equal(await peopleIn(`country="${name}" year="1987"`), totalOf(PLACES[place], 1987), name);
    });

  it('is shown in the reader’s language', async () => {
    assert.match((await pyramid('country="Japan" lang="fr"')).sentence, /^Japon/);
    assert.match((await pyramid('country="900" lang="es"')).sentence, /^Mundo/);
  });

  it('gets the nearest names if it is misspelt, or is a country that the folder lacks', async () => {
    for (const [name, nearest] of [
      ['Japn', 'Japan'],
      ['Korea', 'South Korea'],
      ['Nambia', 'Namibia'],
      ['Zambia', 'Namibia'],
    ]) {
      const { error } = await pyramid(`country="${name}"`);
      assert.deepEqual([error.code, /are: ([^;.]*)/.exec(error.message)[1]], ['notCountry', nearest]);
    }
    assert.match((await pyramid('country="Chad" against="Japn"')).error.message, /^against: “Japn”/);
  });
});

describe('the folder', () => {
  it('is asked for by its command, if it is not there', async (test) => {
    assert.match(
      (await pyramid('country="Chad"', { countries: folderWith(test, {}) })).error.message,
      /npx demography-elements countries/,
    );
  });

  it('is refused by name if a file is damaged, or is of a later version', async (test) => {
    const whole = String(files['countries/TD.js']);
    for (const [text, said] of [
      [whole.slice(0, 999), /damaged/],
      [whole.replace('"births":[[', '"births":[[1,'), /damaged/],
      [whole.replace('"version":1', '"version":2'), /newer version/],
    ]) {
      const { error } = await pyramid('country="Chad"', { countries: folderWith(test, { 'TD.js': text }) });
      assert.match(error.message, new RegExp(`countries/TD.js .*${said.source}`));
    }
  });

  it('is read in format 1', async (test) => {
    const stored = folderWith(test, { 'TD.js': readFileSync('test/samples/country-1.js.txt') });
    assert.equal(
      (await pyramid('country="Chad" year="2071"', { countries: stored })).results.population,
      totalOf(chad, 2071),
    );
    const { results } = await figure('critical-fertility', 'country="Chad" where="2000"', { countries: stored });
    near(results.beta, childrenOf(chad, 2000), 1e-5);
    near(results.lifeExpectancy, lifeExpectancyOf(2000, 'Female'), 1e-3);
  });
});

describe('a country’s pyramid', () => {
  it('is the UN’s in every year, to the person, with the controls at rest', async () => {
    for (const year of [1950, 1973, 2023, 2025, 2068, 2100])
      assert.equal(await peopleIn(`country="JP" year="${year}"`), totalOf(japan, year));
  });

  it('is projected, with migrants that make a change too small to matter give the UN’s path again', async () => {
    for (const change of ['fertility-scale', 'mortality-scale', 'migration-scale'])
      for (const year of [2031, 2100])
        near(await peopleIn(`country="JP" ${change}="1.000001" year="${year}"`), totalOf(japan, year), 1e-5);
  });

  it('changes from 2025 on, and no sooner', async () => {
    for (const [change, sign] of [
      ['tfr="4"', 1],
      ['life-expectancy="40"', -1],
      ['migration="1000000"', 1],
    ]) {
      assert.equal(await peopleIn(`country="JP" ${change} year="2025"`), totalOf(japan, 2025));
      for (const year of [2026, 2100])
        assert.equal(Math.sign((await peopleIn(`country="JP" ${change} year="${year}"`)) - totalOf(japan, year)), sign);
    }
  });

  it('with no births or migrants, dies away at each sex’s own death rate', async () => {
    // Women live 6 years more than men, so a life expectancy of 50 is 47 and 53. There are 1.05 women to a man.
    const left = (Math.exp(-50 / 47) + 1.05 * Math.exp(-50 / 53)) / 2.05;
    near(
      await peopleIn('country="JP" tfr="0" migration="0" life-expectancy="50" year="2075"'),
      left * totalOf(japan, 2025),
      2e-3,
    );
  });

  it('says which years are estimates and whose the projection is, and keeps the UN’s path beside another', async () => {
    const [past, future, changed] = await Promise.all(
      ['year="2023"', 'year="2024"', 'year="2050" tfr="3"'].map((more) => pyramid(`country="JP" ${more}`)),
    );
    assert.match(past.sentence, /^Japan: the UN’s estimates to 2023, then its projection\. In 2023/);
    assert.deepEqual(
      [past, future].map(({ svg }) => />People \((\w+)\)</.exec(svg)[1]),
      ['estimate', 'projection'],
    );
    assert.match(changed.sentence, /to 2025, then a projection with other rates/);
    assert.deepEqual(
      [future, changed].map(({ svg }) => svg.includes('>The UN’s projection<')),
      [false, true],
    );
  });

  it('takes a second country’s outline, and says that it is scaled', async () => {
    assert.match((await pyramid('country="JP" against="Chad"')).svg, />Chad, scaled to the same total</);
    assert.match((await pyramid('against="Chad"')).warnings.join(), /No effect here: against/);
  });

  it('outranks a preset, opens at the year of `where`, and refuses years and tables that it cannot have', async () => {
    assert.equal(await peopleIn('preset="china" country="JP" where="Year: 2080"'), totalOf(japan, 2080));
    for (const [more, code] of [
      ['year="1949"', 'tooSmall'],
      ['end-year="2101"', 'tooBig'],
      ['where="Chad"', 'notOneYear'],
      ['src="data:,age,people%0A0,1%0A5,1"', 'conflict'],
    ])
      assert.equal((await pyramid(`country="JP" ${more}`)).error.code, code);
  });
});

describe('a country’s rates for one year', () => {
  /** With a death rate μ and births spread evenly over ages 15 to 50, a woman's share of them is a plain integral. */
  const shareBorn = (rate) => (Math.exp(-15 * rate) - Math.exp(-50 * rate)) / (35 * rate);
  const daughters = (place, year, r = 0) =>
    (childrenOf(place, year) * shareBorn(r + 1 / lifeExpectancyOf(year, 'Female'))) / (1 + BOYS);

  it('give replacement, by default for the last year of estimates', async () => {
    for (const [where, year] of [
      ['', 2023],
      ['where="Year: 1960"', 1960],
      ['where="2100"', 2100],
    ]) {
      const { results, notes, warnings } = await figure('critical-fertility', `country="Chad" ${where}`);
      near(results.criticalFertility, childrenOf(chad, year) / daughters(chad, year), 1e-3);
      assert.match(
        notes.join(' '),
        new RegExp(`Chad: the UN’s ${year > 2023 ? 'projection' : 'estimates'} for ${year}`),
      );
      assert.deepEqual(warnings, []);
    }
  });

  it('give a Leslie matrix, in steps of any length', async () => {
    for (const steps of ['', 'step-years="1"', 'preset="loggerhead"']) {
      const { results } = await figure('leslie-matrix', `country="Chad" where="2020" ${steps}`);
      near(results.netReproductiveRate, daughters(chad, 2020), 1e-3);
      near(daughters(chad, 2020, results.growthRate), 1, 0.01);
    }
  });

  it('go to the large families if they are high, and to the small ones if they are low', async () => {
    for (const [place, result, kind] of [
      [chad, 'lambda1', 'large'],
      [japan, 'lambda2', 'small'],
    ]) {
      const { results, notes } = await figure('age-transition', `country="${place.name}"`);
      near(daughters(place, 2023, results[result]), 1, 1e-3);
      assert.match(notes.join(' '), new RegExp(`given to the ${kind} families`));
    }
  });

  it('are called altered once one of them is', async () => {
    for (const [tag, more] of [
      ['critical-fertility', 'beta="2"'],
      ['leslie-matrix', 'fertility-scale="50%"'],
      ['leslie-matrix', 'female-share="0.5"'],
      ['age-transition', 'tfr-high="5"'],
    ])
      assert.match(
        (await figure(tag, `country="Chad" ${more}`)).notes.join(' '),
        /Chad: altered from the UN’s figures for 2023/,
      );
  });
});

it('every view of every country is drawn, with the UN’s credit in its picture and its still', async () => {
  const views = definitions
    .filter(({ parameters }) => parameters.country)
    .flatMap(({ tag, views }) => Object.keys(views).map((view) => [tag, view]))
    // The UN's files have no causes of death.
    .filter(([, view]) => view !== 'causes');
  const NEEDS = { difference: 'against="male"', cobweb: 'model="beverton-holt"' };
  const markup = Object.values(PLACES).flatMap(({ id }) =>
    views.map(
      ([tag, view]) =>
        `<${tag} country="${id}" view="${view}" ${tag === 'extinction-risk' ? 'runs="20"' : ''}  ${NEEDS[view] ?? ''}></${tag}>`,
    ),
  );
  (await readPage(markup.join(''), { countries })).forEach(({ error, warnings, view, svg }, i) => {
    assert.deepEqual([error, warnings, view], [null, [], views[i % views.length][1]], markup[i]);
    assert.match(svg.replace(/<[^>]*>|\s/g, ''), /WorldPopulationProspects2024,mediumvariant\(CCBY3\.0IGO\)/);
    assert.doesNotMatch(svg, /NaN|undefined/);
  });
  const { html } = await render(markup.slice(0, views.length).join(''), { countries });
  assert.equal(html.split('(CC BY 3.0 IGO)').length - 1, views.length);
});

describe('a country’s life table', () => {
  const lives = async (attributes) => (await figure('life-table', `country="Japan" ${attributes}`)).results;

  it('is of women in the last year of estimates, or of the sex and year that are asked for', async () => {
    near((await lives('')).lifeExpectancy, lifeExpectancyOf(2023, 'Female'), 2e-3);
    for (const year of ['year="1960"', 'where="Year: 1960"'])
      near((await lives(`sex="male" ${year}`)).lifeExpectancy, lifeExpectancyOf(1960, 'Male'), 2e-3);
  });

  it('is compared with another sex, year or country', async () => {
    near((await lives('against="men"')).difference, 6, 0.02);
    near((await lives('against="1973"')).difference, 10, 0.02);
    near((await lives('against="Tchad; male; 1973"')).difference, 16, 0.02);
    assert.match((await figure('life-table', 'country="Japan" against="Chda"')).error.message, /against: .*Chad/);
  });

  it('stands beside an author’s table, with its credit', async () => {
    const table = '<pre>age,mortality female\n0,0.02\n80,0.02</pre>';
    const { results, notes } = await readFigure(`<life-table against="Chad; 2020">${table}</life-table>`, {
      countries,
    });
    near(results.difference, 50 - lifeExpectancyOf(2020, 'Female'), 0.02);
    assert.match(notes.join(' '), /Chad: the UN’s estimates for 2020.*CC BY/);
  });
});

it('a group shares its country', async () => {
  const [, women] = await readPage(
    '<population-pyramid group="g" country="Chad"></population-pyramid><critical-fertility group="g"></critical-fertility>',
    { countries },
  );
  near(women.results.beta, childrenOf(chad, 2023), 1e-5);
});
