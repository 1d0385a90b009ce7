import { expect } from 'chai';
import { TAGS, csv } from '../support/figures.js';
import { inside, mount } from '../support/mount.js';
import { click, drag, pointIn, putPointerAway, typeInto } from '../support/reader.js';
import { buttonOf, chartOf, eventsAt, fieldOf, rowsOf, sentenceOf, sliderOf } from '../support/seen.js';

after(putPointerAway);

/** For each figure, values that differ from the default's: by attribute, as text and as the property gives them. */
const VALUES = {
  'demo-transition': {
    a1: ['12%', 0.12],
    a2: ['0,05', 0.05],
    c: ['1/16', 0.0625],
    m: ['15‰', 0.015],
    b: ['4e-2', 0.04],
    initial: ['1 2 3 4', [1, 2, 3, 4]],
    years: ['300', 300],
    model: ['one-class', 'one-class'],
  },
  'growth-vs-b': { marks: ['Chad: 3.3%', [{ label: 'Chad', growthRate: 0.033 }]] },
  'leslie-matrix': {
    fertility: ['0 2 4', [0, 2, 4]],
    survival: ['0.4 0.5', [0.4, 0.5]],
    matrix: [
      '1 2; 0.5 0',
      [
        [1, 2],
        [0.5, 0],
      ],
    ],
    initial: ['1 2 3', [1, 2, 3]],
    steps: ['7', 7],
    'step-years': ['5', 5],
  },
  'critical-fertility': {
    beta: ['3', 3],
    'female-share': ['45%', 0.45],
    'life-expectancy': ['50', 50],
    'mean-age': ['33', 33],
    'parity-ages': ['24 27 30', [24, 27, 30]],
    initial: ['old', 'old'],
  },
  'age-transition': {
    b: ['20%', 0.2],
    'imitator-ages': ['10 30', [10, 30]],
    'imitated-ages': ['20-60', [20, 60]],
    'initial-share': ['1/2', 0.5],
    years: ['100', 100],
    'female-share': ['0.45', 0.45],
    'tfr-high': ['5', 5],
    'tfr-low': ['1.5', 1.5],
    'life-expectancy': ['70', 70],
    'mean-age': ['25', 25],
  },
  'population-pyramid': {
    'start-year': ['1900', 1900],
    'end-year': ['2000', 2000],
    year: ['2000', 2000],
    'female-share': ['0.45', 0.45],
    'mean-age': ['25', 25],
    migration: [
      '1900: 0; 2000: 500',
      [
        [1900, 0],
        [2000, 500],
      ],
    ],
  },
  'life-table': {
    age: ['65', 65],
    'life-expectancy': ['70', 70],
    'mortality-scale': ['50%', 0.5],
    sex: ['Male', 'male'],
  },
  'population-growth': {
    r: ['20%', 0.2],
    model: ['Beverton Holt', 'beverton-holt'],
    capacity: ['2,000', 2000],
    quota: ['5', 5],
    effort: ['1/10', 0.1],
    initial: ['10', 10],
    years: ['5', 5],
  },
  'population-model': {
    equations: ["N' = -N; N(0) = 4", "N' = -N; N(0) = 4"],
    duration: ['12.5', 12.5],
  },
  'age-adjustment': { standard: ['WHO', 'who'], year: ['1980', 1980], against: ['1960', '1960'] },
  'lexis-diagram': {
    postponement: ['1/4', 0.25],
    'postponed-years': ['1970–1990', [1970, 1990]],
    rate: ['mortality', 'mortality'],
    year: ['1950', 1950],
  },
  'mortality-forecast': { 'fit-years': ['1960..2000', [1960, 2000]], year: ['2030', 2030] },
  'extinction-risk': {
    mean: ['1%', 0.01],
    variance: ['0.02', 0.02],
    matrices: ['1.5 | 0.5', [[[1.5]], [[0.5]]]],
    initial: ['30', 30],
    threshold: ['2', 2],
    years: ['20', 20],
    runs: ['500', 500],
    seed: ['7', 7],
  },
};

describe('A property', () => {
  for (const [tag, values] of Object.entries(VALUES)) {
    it(`of <${tag}> takes text or a typed value, and does what its attribute does`, async () => {
      const element = await mount(`<${tag}></${tag}>`);
      const usual = element.results;
      for (const [attribute, [text, value]] of Object.entries(values)) {
        if (tag === 'leslie-matrix' && /fertility|survival/.test(attribute))
          element.setAttribute('preset', 'three-ages');
        const property = attribute.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
        element.setAttribute(attribute, text);
        const { results } = element;
        expect(element[property], attribute).to.deep.equal(value);
        expect(element.error, attribute).to.equal(null);
        expect(results, attribute).to.not.deep.equal(usual);
        element.removeAttribute(attribute);
        for (const given of [text, value]) {
          element[property] = given;
          expect(element.results, attribute).to.deep.equal(results);
          element.reset();
        }
        expect(element.results, attribute).to.deep.equal(usual);
      }
    });
  }

  it('is the current value, the attribute stays the author’s, and null goes back to it', async () => {
    const element = await mount('<demo-transition b="2%"></demo-transition>');
    element.b = 0.05;
    element.a1 = 0.11;
    await element.updateComplete;
    expect(element.getAttributeNames()).to.deep.equal(['b']);
    expect([element.getAttribute('b'), fieldOf(element, 'b').value]).to.deep.equal(['2%', '5']);
    element.b = null;
    expect(element.b).to.equal(0.02);
  });

  it('follows a new attribute', async () => {
    const element = await mount('<demo-transition></demo-transition>');
    element.b = 0.05;
    element.setAttribute('b', '1%');
    expect(element.b).to.equal(0.01);
  });

  it('gives a copy, which a script may change freely', async () => {
    const element = await mount('<leslie-matrix></leslie-matrix>');
    element.matrix[0][1] = 99;
    expect(element.matrix[0]).to.deep.equal([0, 1, 5]);
  });

  it('of the wrong type gives an error, and does not throw', async () => {
    const element = await mount('<leslie-matrix></leslie-matrix>');
    for (const property of ['steps', 'fertility', 'matrix']) {
      for (const value of [NaN, Infinity, {}, true, [NaN]]) {
        element[property] = value;
        expect(element.error?.message, `${property} = ${JSON.stringify(value)}`).to.include(property);
      }
      element.reset();
    }
  });
});

describe('results', () => {
  it('is right at once after a change, and before the element is in a page', () => {
    const element = Object.assign(document.createElement('growth-vs-b'), { b: 0.01 });
    expect(element.results.regime).to.equal('none');
    element.b = '5%';
    expect(element.results.regime).to.equal('complete');
  });

  it('is right off screen, where nothing is drawn', async () => {
    const { firstElementChild: element } = await mount(
      '<div style="padding-top: 9000px"><growth-vs-b></growth-vs-b></div>',
    );
    expect(chartOf(element)).to.equal(null);
    expect(element.results.b1).to.be.closeTo(0.03, 1e-12);
  });

  it('has null for what does not exist', async () => {
    const { results } = await mount('<leslie-matrix fertility="0 0" survival="0.5"></leslie-matrix>');
    expect(results).to.include({ lambda: 0, growthRate: null, stableDistribution: null, generationTime: null });
  });

  it('is null until a file has loaded, which updateComplete waits for', async () => {
    const element = await mount('<leslie-matrix></leslie-matrix>');
    element.src = URL.createObjectURL(new Blob(['0,8\n0.5,0']));
    expect(element.results).to.equal(null);
    await element.updateComplete;
    expect(element.results.lambda).to.be.closeTo(2, 1e-9);
    expect(sentenceOf(element)).to.include('λ = 2');
  });

  it('follows `where` to one place in a table of many', async () => {
    const table = csv('place,age,male,female', 'A,0,1,2', 'A,5,3,4', 'B,0,10,20', 'B,5,30,40');
    const element = await mount(`<population-pyramid where="place: B">${table}</population-pyramid>`);
    expect(element.results.population).to.equal(100);
  });
});

describe('The methods', () => {
  it('toCSV gives the numbers of the view', async () => {
    const element = await mount(
      '<leslie-matrix fertility="0 4" survival="0.5" initial="10 0" steps="3"></leslie-matrix>',
    );
    expect(element.toCSV()).to.match(/^Step,/);
    const expected = [
      [0, 10, 0],
      [1, 0, 5],
      [2, 20, 0],
      [3, 0, 10],
    ];
    const rounded = rowsOf(element).map((row) => row.map((value) => Number(value.toFixed(9))));
    rounded.forEach((row, step) => expect(row).to.include.members(expected[step]));
    expect(rounded).to.have.length(4);
  });

  for (const tag of TAGS) {
    it(`of <${tag}> give a picture, and markup that makes the same figure`, async () => {
      const element = await mount(`<${tag} caption="A caption"></${tag}>`);
      const [attribute, [text]] = Object.entries(VALUES[tag])[0];
      element[attribute.replace(/-(.)/g, (_, letter) => letter.toUpperCase())] = text;
      const picture = new DOMParser().parseFromString(element.toSVG(), 'image/svg+xml').documentElement;
      expect([picture.localName, picture.querySelector('parsererror')]).to.deep.equal(['svg', null]);
      expect(picture.textContent).to.include('A caption');
      expect((await createImageBitmap(await element.toPNG())).width).to.be.at.least(2 * 640);
      expect((await mount(element.toHTML())).results).to.deep.equal(element.results);
    });
  }
});

describe('Events', () => {
  it('input bubbles at each move of a slider, and change once at the end', async () => {
    const element = await mount('<demo-transition></demo-transition>');
    const events = eventsAt(element.parentElement, 'input', 'change');
    const slider = sliderOf(element, 'b');
    await drag([0.2, 0.4, 0.8].map((across) => pointIn(slider, across)));
    expect(events).to.deep.equal(['input', 'input', 'input', 'change']);
  });

  it('a typed value sends one of each, when the results are already new', async () => {
    const element = await mount('<demo-transition></demo-transition>');
    const seen = [];
    for (const type of ['input', 'change'])
      element.addEventListener(type, () => seen.push(`${type} ${element.results.regime}`));
    await typeInto(fieldOf(element, 'b'), '5');
    expect(seen).to.deep.equal(['input complete', 'change complete']);
  });

  it('a script’s changes send none', async () => {
    const element = await mount('<demo-transition></demo-transition>');
    const events = eventsAt(element, 'input', 'change', 'error');
    element.b = 0.05;
    element.setAttribute('m', '1%');
    element.reset();
    await element.updateComplete;
    expect(events).to.deep.equal([]);
  });

  it('Reset is the reader’s act, and goes back to the author’s values', async () => {
    const element = await mount('<demo-transition b="2%"></demo-transition>');
    expect(buttonOf(element, 'Reset').getAttribute('aria-disabled')).to.equal('true');
    await typeInto(fieldOf(element, 'b'), '5');
    const events = eventsAt(element, 'input', 'change');
    await click(buttonOf(element, 'Reset'));
    expect([element.b, fieldOf(element, 'b').value, ...events]).to.deep.equal([0.02, '2', 'input', 'change']);
  });

  it('error comes once for each fault, does not bubble, and ends when the fault is mended', async () => {
    const element = await mount('<demo-transition></demo-transition>');
    const [own, above] = [eventsAt(element, 'error'), eventsAt(element.parentElement, 'error')];
    for (const change of [{ b: 'much' }, { caption: 'The same fault' }, { b: 0.04 }])
      await Object.assign(element, change).updateComplete;
    expect([own, above]).to.deep.equal([['error'], []]);
    expect([element.error, inside(element, '[part=error]')]).to.deep.equal([null, null]);
  });
});
