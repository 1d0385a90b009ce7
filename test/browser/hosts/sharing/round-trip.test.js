import { expect } from 'chai';
import { allInside, inside, mount } from '../../support/mount.js';
import { FIGURES, GOLDEN, copied, dropFile, enter, keys, press } from '../support/figures.js';
import { openAddress, openPage } from '../support/page.js';
import { census, schedules, twoKinds } from '../support/tables.js';

const FILE = new URL('../support/golden.csv', import.meta.url).pathname;

/** A copy has no “before”, since the changes are now its author's values. */
function numbersOf(figure) {
  const csv = figure.toCSV();
  return csv.includes(',Before your changes\r\n') ? csv.replace(/,[^,\n]*\r/g, '\r') : csv;
}

const outcome = (figure) => ({
  error: figure.error,
  results: figure.results,
  view: figure.view,
  csv: numbersOf(figure),
});
const cell = (figure, index) => allInside(figure, 'td input')[index];
const assign = (values) => (figure) => Object.assign(figure, values);
const tabled = (tag, text, attributes = '') => `<${tag} ${attributes}><pre>${text}</pre></${tag}>`;

/** Each is a figure, and a change that alters its numbers. */
const CASES = {
  'a preset chosen by a script': ['<demo-transition></demo-transition>', assign({ preset: 'figure-2c' })],
  'a preset with a value changed': ['<demo-transition preset="figure-2a"></demo-transition>', assign({ b: 1 / 30 })],
  'the other model, with a start meant for the first': [
    '<demo-transition initial="4 3 2 1"></demo-transition>',
    assign({ model: 'one-class' }),
  ],
  'values and a preset that come from a group': [
    '<growth-vs-b group="g"></growth-vs-b><demo-transition group="g" preset="figure-2c" m="1%"></demo-transition>',
    (figure) => (figure.nextSibling.a1 = 0.12),
  ],
  'marks with awkward names': [
    '<growth-vs-b></growth-vs-b>',
    assign({ marks: [{ label: 'A; "b": <c> &amp; d', growthRate: 0.02 }] }),
  ],
  'numbers that languages read differently': [
    '<demo-transition lang="de" years="1.250"></demo-transition>',
    assign({ c: 1.125, initial: [1.125, 1000, 2.375, 1] }),
  ],
  'a cell edited in the built-in example': [
    '<leslie-matrix></leslie-matrix>',
    (figure) => enter(figure, cell(figure, 1), '2'),
  ],
  'one list of the built-in example': ['<leslie-matrix></leslie-matrix>', assign({ fertility: [0, 2, 2] })],
  'a cell edited in a species': [
    '<leslie-matrix preset="killer-whale"></leslie-matrix>',
    (figure) => enter(figure, cell(figure, 2), '0.2'),
  ],
  'a species’ fertility scaled': [
    '<leslie-matrix preset="loggerhead"></leslie-matrix>',
    assign({ fertilityScale: 1.5 }),
  ],
  'a class added': ['<leslie-matrix preset="fortin"></leslie-matrix>', (figure) => press(figure, 'Add a class')],
  'a matrix of another size over a preset': [
    '<leslie-matrix preset="fortin"></leslie-matrix>',
    assign({ matrix: '0 1 5; .3 0 0; 0 .5 0', view: 'projection' }),
  ],
  'a cell edited in a table with labels': [
    '<leslie-matrix><table><tr><th><th>Egg<th>Old hen<tr><th>Egg<td>0<td>3<tr><th>Old hen<td>.5<td>.2</table></leslie-matrix>',
    (figure) => enter(figure, cell(figure, 1), '4'),
  ],
  'a cell edited in a life table': [
    tabled('leslie-matrix', schedules()),
    (figure) => enter(figure, cell(figure, 8), '0.7'),
  ],
  'a file that is fetched': [`<leslie-matrix src="${FILE}"></leslie-matrix>`, assign({ steps: 7 })],
  'a timeline cut short of the moment shown': ['<leslie-matrix step="25"></leslie-matrix>', assign({ steps: 10 })],
  'a reader’s matrix in place of the author’s lists': [
    '<leslie-matrix fertility="0 1 5" survival=".3 .5" initial="1 2 3"></leslie-matrix>',
    (figure) => dropFile(figure, GOLDEN.matrix),
  ],
  'a reader’s file with blank lines and Windows line ends': [
    '<critical-fertility preset="chad"></critical-fertility>',
    (figure) => dropFile(figure, `\r\n${schedules().replaceAll('\n', '\r\n')}\r\n\r\n`),
  ],
  'a table that is scaled': [tabled('critical-fertility', schedules()), assign({ beta: 1.9, lifeExpectancy: 66 })],
  'birth orders in place of a preset’s mean age': [
    '<critical-fertility preset="chad"></critical-fertility>',
    assign({ parityAges: [22, 25, 31] }),
  ],
  'a reader’s file in place of the author’s table': [
    tabled('age-transition', twoKinds()),
    (figure) => dropFile(figure, twoKinds(5e-4)),
  ],
  'other ages, and a later year': [
    '<age-transition preset="partial"></age-transition>',
    assign({ imitatorAges: '12 30', year: 90 }),
  ],
  'a point of a path moved': [
    '<population-pyramid></population-pyramid>',
    (figure) => (inside(figure, '[role=slider]').focus(), keys('ArrowUp', 'ArrowRight')),
  ],
  'a path for a country': [
    '<population-pyramid preset="chad"></population-pyramid>',
    assign({ tfr: '2030: 6; 2080: 1.875', year: 2060 }),
  ],
  'a reader’s census in place of the built-in example': [
    '<population-pyramid></population-pyramid>',
    (figure) => dropFile(figure, census()),
  ],
  'other rows of a table': [
    tabled(
      'population-pyramid',
      `place,${census(9).replaceAll('\n', '\nNorth,')}${census(4).replace(/.*/, '').replaceAll('\n', '\nSouth,')}`,
      'where="place: North" tfr="2" life-expectancy="75"',
    ),
    assign({ where: 'place: South' }),
  ],
  'a comparison chosen for a life table': [
    '<life-table preset="japan"></life-table>',
    assign({ against: 'male', view: 'difference', mortalityScale: 1.125 }),
  ],
  'another cause of death': ['<life-table preset="causes"></life-table>', assign({ without: 'heart' })],
  'other ages for two places of a table': [
    tabled('age-adjustment', 'place,age,population,deaths\nA,0,90,1\nA,50,10,2\nB,0,40,1\nB,50,60,9'),
    assign({ standard: 'who', view: 'parts' }),
  ],
  'fewer children, and later': [
    '<lexis-diagram></lexis-diagram>',
    assign({ children_: 1.5, postponedYears: [1970, 2000], cohort: 1955 }),
  ],
  'other years fitted': ['<mortality-forecast></mortality-forecast>', assign({ fitYears: [1960, 2000] })],
  'one value of a fit held': [
    tabled('population-growth', 'year,count\n2000,10\n2002,31\n2004,68\n2006,90\n2008,99'),
    assign({ capacity: 110, quota: 1 }),
  ],
  'a reader’s counts in place of matrices': [
    '<extinction-risk matrices="1.5 | 0.5" weights="2 1"></extinction-risk>',
    (figure) => dropFile(figure, 'year,count\n2000,90\n2001,70\n2003,85\n2004,60'),
  ],
  'other luck for the matrices of a preset': [
    '<extinction-risk preset="bad-years"></extinction-risk>',
    assign({ seed: 9, weights: [1, 1, 1], initial: [10, 40] }),
  ],
};

describe('embed code in a blank page, and a copied link', () => {
  async function expectCopiesOf(figure) {
    await figure.updateComplete;
    const [code, link] = [await copied(figure, 'embed'), await copied(figure, 'link')];
    expect(code).to.equal(`<script src="${location.origin}/dist/demography-elements.js"></script>\n${figure.toHTML()}`);
    expect(code, 'Markdown would end the HTML at a blank line').to.not.match(/\n\s*\n/);
    for (const page of [await openPage(code), await openAddress(link)]) {
      expect(page.one(figure.localName).error, code).to.equal(null);
      expect(outcome(page.one(figure.localName)), code).to.deep.equal(outcome(figure));
    }
  }

  for (const [name, [markup, change]] of Object.entries(CASES)) {
    it(`give the same figure after ${name}`, async () => {
      const figure = await mount(markup);
      const before = outcome(figure);
      await change(figure);
      expect(outcome(figure)).to.not.deep.equal(before);
      await expectCopiesOf(figure);
    });
  }

  for (const tag of FIGURES) {
    it(`give the same <${tag}> after every slider has moved and the view has changed`, async () => {
      const figure = await mount(`<${tag} controls="all"></${tag}>`);
      expect(figure.toHTML()).to.match(new RegExp(`^<${tag} controls="[^"]*"></${tag}>$`));
      const sliders = allInside(figure, '[type=range]');
      for (const slider of sliders) {
        slider.stepUp(slider.value === slider.max ? -1 : 1);
        slider.dispatchEvent(new Event('input'));
      }
      allInside(figure, '[role=tab]')[1].click();
      expect(figure.toHTML().split('=').length).to.be.above(2 + Math.min(sliders.length, 2));
      await expectCopiesOf(figure);
    });
  }

  it('keep the look and the caption, and leave out what ties a figure to its page', async () => {
    const figure = await mount(`<growth-vs-b id="fig" class="wide" group="g" permalink theme="dark" readouts="none">
      <span slot="caption">Growth <i>and</i>\n imitation</span></growth-vs-b>`);
    expect(figure.toHTML()).to.equal(
      '<growth-vs-b theme="dark" readouts="none" caption="Growth and imitation"></growth-vs-b>',
    );
  });
});
