import { expect } from 'chai';
import { allInside, inside, mount, takeWarnings } from '../support/mount.js';
import { buttonOf, chartOf, fieldOf, pairsOf, sliderOf, textOf } from '../support/seen.js';

const transition = (attributes) => mount(`<demo-transition ${attributes}></demo-transition>`);
const tabsOf = (element) => allInside(element, '[role=tab]').map(textOf);
const fieldsOf = (element) => allInside(element, '[type=text], select').map(({ id }) => id);

async function open(element, panel) {
  buttonOf(element, panel).click();
  await element.updateComplete;
}

describe('view and views', () => {
  it('offers a few views by default, and others in the order asked', async () => {
    expect(tabsOf(await transition(''))).to.deep.equal(['Shares', 'Population', 'Births and deaths', 'Model']);
    const element = await transition('views="stability, shares"');
    expect(tabsOf(element)).to.deep.equal(['Stability', 'Shares']);
    expect(element.view).to.equal('stability');
  });

  it('shows no tabs for a single view', async () => {
    const element = await transition('view="rates" views="none"');
    expect([element.view, tabsOf(element)]).to.deep.equal(['rates', []]);
  });

  for (const attribute of ['view="rescaled"', 'view="Rescaled"', 'preset="figure-2a"']) {
    it(`keeps the tab that ${attribute} adds, after the reader has left it`, async () => {
      const element = await transition(attribute);
      await open(element, 'Population');
      expect(element.view).to.equal('population');
      expect(tabsOf(element)).to.include('Growth removed');
    });
  }
});

describe('controls', () => {
  it('shows the few that matter, and folds the rest away', async () => {
    const element = await transition('');
    expect(fieldsOf(element)).to.deep.equal(['b']);
    await open(element, 'More settings');
    expect(fieldsOf(element)).to.have.members(['b', 'a1', 'a2', 'c', 'm', 'model', 'years', 'initial']);
  });

  it('shows just those named, by their attributes and in that order', async () => {
    const element = await mount('<critical-fertility controls="mean-age beta"></critical-fertility>');
    expect(fieldsOf(element)).to.deep.equal(['meanAge', 'beta']);
    expect(buttonOf(element, 'More settings')).to.equal(undefined);
  });

  it('shows none, or all that bear on the model', async () => {
    expect(fieldsOf(await transition('controls="none"'))).to.deep.equal([]);
    const all = fieldsOf(await transition('controls="all" model="one-class"'));
    expect(all).to.have.members(['b', 'r1', 'r2', 'model', 'years', 'initial']);
  });
});

describe('<name>-range', () => {
  const endsOf = (element) => ['min', 'max'].map((end) => Number(sliderOf(element, 'b')[end]));

  it('sets the ends of a slider', async () => {
    expect(endsOf(await transition('b-range="0 8%"'))).to.deep.equal([0, 0.08]);
  });

  it('gives way to a value beyond them', async () => {
    const element = await transition('b-range="0 8%" b="10%"');
    expect([element.b, ...endsOf(element)]).to.deep.equal([0.1, 0, 0.1]);
  });
});

describe('readouts and tools', () => {
  it('shows the results named, with their units', async () => {
    expect(pairsOf(await transition('readouts="b1 regime birthRate" b="2%"'), 'readouts')).to.deep.equal({
      'First threshold b₁': '3% a year',
      Transition: 'none',
      'Long-run birth rate': '50 per 1,000',
    });
  });

  it('shows a dash for a result that does not exist', async () => {
    const element = await transition('readouts="convergenceTime" b="3%"');
    expect(Object.values(pairsOf(element, 'readouts'))).to.deep.equal(['–']);
  });

  it('offers the tools named', async () => {
    const element = await transition('tools="csv png" controls="b" views="none"');
    await open(element, 'Data and sharing');
    expect(allInside(element, 'button').map(textOf)).to.deep.equal(['Data and sharing', 'Save CSV', 'Save PNG']);
  });

  it('leaves a bare figure with none of either', async () => {
    const element = await transition('tools="none" readouts="none" controls="none" views="none"');
    expect(allInside(element, 'button, input, dl')).to.have.length(0);
  });
});

describe('preset', () => {
  it('gives the three regimes of the paper’s figure 2', async () => {
    const regimes = [];
    for (const panel of 'abc') regimes.push((await transition(`preset="figure-2${panel}"`)).results.regime);
    expect(regimes).to.deep.equal(['none', 'partial', 'complete']);
  });

  it('yields to other attributes, whatever their order', async () => {
    const element = await transition('b="5%" preset="figure-2a"');
    expect([element.b, element.years, element.view]).to.deep.equal([0.05, 1000, 'rescaled']);
  });

  it('gives the published growth of three animals', async () => {
    // Crouse, Crowder and Caswell (1987); Caswell (2001), example 5.1; and 6 × 1/2 × 1/3 = 1.
    for (const [preset, lambda] of Object.entries({
      loggerhead: 0.94503,
      'killer-whale': 1.02544,
      'cyclic-beetle': 1,
    })) {
      const { results } = await mount(`<leslie-matrix preset="${preset}"></leslie-matrix>`);
      expect(results.lambda, preset).to.be.closeTo(lambda, 5e-6);
    }
  });

  it('gives countries the replacement fertility of their UN life tables, within 3%', async () => {
    for (const [preset, critical] of Object.entries({ Chad: 2.56, "Côte d'Ivoire": 2.27, India: 2.17, Japan: 2.06 })) {
      const { results } = await mount(`<critical-fertility preset="${preset}"></critical-fertility>`);
      expect(results.criticalFertility / critical, preset).to.be.closeTo(1, 0.03);
    }
  });
});

describe('caption', () => {
  it('shows the attribute as text', async () => {
    const element = await transition('caption="Figure 3: <b>a</b> *b*"');
    expect(textOf(inside(element, '[part=caption]'))).to.equal('Figure 3: <b>a</b> *b*');
  });

  it('shows a child with slot="caption" in its place, and hides fallback content', async () => {
    const element = await mount('<growth-vs-b caption="No"><i slot="caption">Yes</i><p>Fallback</p></growth-vs-b>');
    expect([...element.children].map((child) => child.getClientRects().length)).to.deep.equal([1, 0]);
  });
});

describe('theme and lang', () => {
  const accentOf = (element) => getComputedStyle(sliderOf(element, 'b')).accentColor;

  it('follows the colour of the page’s text, unless a theme is named', async () => {
    const [light, dark] = [accentOf(await transition('theme="light"')), accentOf(await transition('theme="dark"'))];
    expect(light).to.not.equal(dark);
    expect(accentOf(await transition('style="color: #111"'))).to.equal(light);
    expect(accentOf(await transition('style="color: #eee"'))).to.equal(dark);
    expect(accentOf(await transition('style="color: #eee" theme="light"'))).to.equal(light);
  });

  it('takes the page’s font and colour', async () => {
    const element = await transition('style="font-family: monospace; color: rgb(60, 20, 0)"');
    const { fontFamily, color } = getComputedStyle(chartOf(element).querySelector('text'));
    expect([fontFamily, color]).to.deep.equal(['monospace', 'rgb(60, 20, 0)']);
  });

  it('inherits its language', async () => {
    const { firstElementChild: element } = await mount('<div lang="ru"><demo-transition></demo-transition></div>');
    expect(fieldOf(element, 'b').value).to.equal('3,5');
  });
});

describe('A cosmetic slip', () => {
  const slips = [
    ['view="sharez"', /view.*“sharez”.*Did you mean "shares"/, 'view', 'shares'],
    ['views="shares ratez"', /views.*“ratez”.*Did you mean "rates"/, 'view', 'shares'],
    ['controls="b yeers"', /controls.*“yeers”.*Did you mean "years"/, 'controls', undefined],
    ['readouts="growth-rat"', /readouts.*Did you mean "growthRate"/, 'readouts', undefined],
    ['tools="cvs"', /tools.*“cvs”.*csv/, 'tools', undefined],
    ['theme="drak"', /theme.*“drak”.*Did you mean "dark"/, 'theme', 'auto'],
    ['b-range="8% 0"', /b-range.*above/, 'bRange', undefined],
    ['b-range="8%"', /b-range.*2 numbers/, 'bRange', undefined],
    ['yeers="100"', /“yeers”.*Did you mean “years”/, 'years', 2500],
  ];
  for (const [attribute, warning, property, fallback] of slips) {
    it(`${attribute} falls back, with one warning`, async () => {
      const element = await transition(attribute);
      element.b = 0.04;
      await element.updateComplete;
      const warnings = takeWarnings();
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(warning);
      expect([element.error, element[property]]).to.deep.equal([null, fallback]);
      expect(chartOf(element)).to.not.equal(null);
    });
  }

  it('is not suspected in the page’s own attributes', async () => {
    await transition('id="a" class="wide" title="A" data-year="1" aria-label="A" role="figure"');
    expect(takeWarnings()).to.deep.equal([]);
  });
});
