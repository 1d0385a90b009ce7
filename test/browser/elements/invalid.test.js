import { expect } from 'chai';
import { eachView, csv, listOf, matrixOf } from '../support/figures.js';
import { inside, mount } from '../support/mount.js';
import { click, press, putPointerAway, typeInto } from '../support/reader.js';
import { buttonOf, chartOf, eventsAt, fieldOf, junkIn, reasonsOf, sliderOf, spaced, textOf } from '../support/seen.js';

after(putPointerAway);

function expectRefusal(element, message) {
  expect(element.error).to.have.keys('code', 'message');
  expect(element.error.message).to.match(message);
  expect(textOf(inside(element, '[part=error]'))).to.include(spaced(element.error.message));
  expect([element.results, chartOf(element), junkIn(element)]).to.deep.equal([null, null, undefined]);
}

describe('An author’s invalid input is named, quoted and shown', () => {
  const faults = {
    'demo-transition': {
      'b="lots"': /^b: “lots” is not a number.*3\.5%/,
      'b=""': /^b: .*missing/,
      'b="-1%"': /^b: “-1%”.*least allowed is 0/,
      'b="1/0"': /^b: “1\/0”/,
      'b="<img src=x>"': /^b: “<img src=x>”/,
      'c="0"': /^c: “0” must be above 0/,
      'a1="3%"': /^a1: .*greater than a2/,
      'model="three-class"': /^model: “three-class”.*two-class, one-class/,
      'preset="figure-9"': /^preset: “figure-9”.*figure-2a/,
      'initial="1 2 3"': /^initial: “1 2 3” should have 4 numbers/,
      'initial="0 0 0 0"': /^initial: .*nobody/,
      'years="0"': /^years: “0”/,
    },
    'growth-vs-b': {
      'marks="Chad"': /^marks: “Chad”.*colon/,
      'marks="Chad: fast"': /^marks.*“fast”/,
      'marks="Chad: 3.3"': /^marks.*“3\.3”/,
    },
    'leslie-matrix': {
      'fertility="0 x 5" survival="0.3 0.5"': /^fertility, item 2: “x”/,
      'fertility="0 1 5" survival="0.3"': /^survival: “0\.3” should have 2 numbers/,
      'fertility="0 1 5" survival="30 50"': /^survival.*“30”.*most allowed is 1/,
      'survival="0.3 0.5"': /^fertility: /,
      'matrix="1 2 3; 4 5 6"': /^matrix: .*square/,
      'matrix="1 2; -3 4"': /^matrix, row 2, column 1: “-3”/,
      'matrix="1 2; 0.5 0" fertility="1 2"': /^matrix: .*fertility/,
      'matrix="1 2; 0.5 0" reproduction="1 3; 0 0"': /^reproduction, row 1, column 2/,
      'initial="1 2"': /^initial: .*2 .*3/,
      'labels="a; b"': /^labels: .*2 .*3/,
      'steps="2.5"': /^steps: “2\.5” must be a whole number/,
      'census="during"': /^census: “during”.*pre, post/,
    },
    'critical-fertility': {
      'beta="-1"': /^beta: “-1”/,
      'female-share="48.8"': /^female-share: “48\.8”.*most allowed is (1|100%)/,
      'life-expectancy="500"': /^life-expectancy: “500”/,
      'parity-ages="24 5"': /^parity-ages.*“5”/,
      'initial="youthful"': /^initial: “youthful”.*young/,
    },
    'age-transition': {
      'imitator-ages="50 15"': /^imitator-ages: “15” must be above 50/,
      'imitated-ages="15"': /^imitated-ages: “15” should have 2 numbers/,
      'initial-share="2"': /^initial-share: “2”/,
      'tfr-high="1.5" tfr-low="4"': /^tfr-high: .*tfr-low/,
    },
    'population-pyramid': {
      'tfr="1950: 6; 1950: 2"': /^tfr: .*1950/,
      'tfr="1950: many"': /^tfr.*“many”/,
      'tfr="0"': /^tfr: .*no births/,
      'start-year="2000" end-year="1990"': /^end-year: “1990”.*2000/,
      'year="1700"': /^year: “1700”.*1850/,
    },
  };
  for (const [tag, messages] of Object.entries(faults)) {
    for (const [attributes, message] of Object.entries(messages)) {
      it(`<${tag} ${attributes}>`, async () => expectRefusal(await mount(`<${tag} ${attributes}></${tag}>`), message));
    }
  }

  it('a cell of a table', async () => {
    const table = csv('age,male,female', '0,10,10', '5,ten,10');
    expectRefusal(await mount(`<population-pyramid>${table}</population-pyramid>`), /row 3, column male: “ten”/);
  });
});

describe('A limit', () => {
  const leslie = (size) =>
    `fertility="${listOf(size, () => 0.1)}" survival="${listOf(size - 1, () => 0.99)}" steps="20"`;
  const stages = (size) =>
    `matrix="${matrixOf(size, (to, from) => (to === from || to === (from + 1) % size ? 0.5 : 0))}" steps="20"`;
  const limits = [
    ['leslie-matrix', 'classes in lists', 500, leslie, /^fertility: .*500/],
    ['leslie-matrix', 'classes in a matrix', 500, stages, /^matrix: .*500/],
    ['leslie-matrix', 'steps', 100_000, (count) => `steps="${count}"`, /^steps: .*100,000/],
    ['demo-transition', 'years', 100_000, (count) => `years="${count}"`, /^years: .*100,000/],
    ['critical-fertility', 'years', 10_000, (count) => `years="${count}"`, /^years: .*10,000/],
    ['age-transition', 'years', 10_000, (count) => `years="${count}"`, /^years: .*10,000/],
    [
      'population-pyramid',
      'years',
      10_000,
      (count) => `tfr="2" start-year="0" end-year="${count}"`,
      /^end-year: .*10,?000/,
    ],
  ];
  for (const [tag, what, most, attributesFor, message] of limits) {
    it(`lets <${tag}> draw ${most} ${what}, and refuses one more`, async () => {
      const element = await mount(`<${tag} ${attributesFor(most)}></${tag}>`);
      expect([element.error, junkIn(element)]).to.deep.equal([null, undefined]);
      if (what === 'steps' || what === 'years')
        for await (const view of eachView(element)) expect(junkIn(element), view).to.equal(undefined);
      expect(chartOf(element)).to.not.equal(null);
      expectRefusal(await mount(`<${tag} ${attributesFor(most + 1)}></${tag}>`), message);
    });
  }

  it('lets a table be just under 10 MB, and refuses one just over', async () => {
    const withNote = (bytes) =>
      `<population-pyramid>${csv('age,male,female', '0,1,2', '5,3,4', '', `# ${'x'.repeat(bytes)}`)}</population-pyramid>`;
    expect((await mount(withNote(9_990_000))).results.population).to.equal(10);
    expectRefusal(await mount(withNote(10_500_000)), /10 MB/);
  });
});

describe('When a reader types something invalid', () => {
  let element, field;
  beforeEach(async () => {
    element = await mount('<demo-transition controls="b a1 initial"></demo-transition>');
    field = fieldOf(element, 'b');
  });

  for (const [name, text, reason] of [
    ['b', 'lots', /“lots” is not a number/],
    ['b', '-2', /too small/],
    ['b', '', /missing/],
    ['a1', '3', /greater than Births per adult, small families/],
    ['initial', '1 2', /4 numbers/],
  ]) {
    it(`“${text}” stays in the field for ${name}, with its reason, and so does the last good chart`, async () => {
      const [chart, events] = [chartOf(element).innerHTML, eventsAt(element, 'input', 'change', 'error')];
      field = fieldOf(element, name);
      await typeInto(field, text);
      expect([field.value, field.getAttribute('aria-invalid')]).to.deep.equal([text, 'true']);
      expect(textOf(fieldOf(element, field.getAttribute('aria-describedby')))).to.match(reason);
      expect([element.error, element.b, events]).to.deep.equal([null, 0.035, []]);
      expect(chartOf(element).innerHTML).to.equal(chart);
    });
  }

  const mends = {
    'a good value': () => typeInto(field, '3.5'),
    'the slider': () => (sliderOf(element, 'b').focus(), press('ArrowRight', 'ArrowLeft')),
    Reset: () => click(buttonOf(element, 'Reset')),
  };
  for (const [name, mend] of Object.entries(mends)) {
    it(`${name} clears it`, async () => {
      await typeInto(field, 'lots');
      await mend();
      expect([field.value, field.getAttribute('aria-invalid'), reasonsOf(element)]).to.deep.equal(['3.5', null, []]);
    });
  }
});
