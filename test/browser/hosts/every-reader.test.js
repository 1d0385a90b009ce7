import { expect } from 'chai';
import { TAGS } from '../support/figures.js';
import { allInside, inside, mount } from '../support/mount.js';
import { chartOf, sentenceOf } from '../support/seen.js';
import { KIT, openAddress, openPage, until } from './support/page.js';

const ARABIC = ['بيض', 'يرقة 2', 'بالغ'];
const rabbits = (more = '') => `<leslie-matrix fertility="0 1 5" survival="0.3 0.5" ${more}></leslie-matrix>`;

describe('Tabs', () => {
  it('control a panel that the chosen one labels, and that holds the chart', async () => {
    const element = await mount('<demo-transition view="rates"></demo-transition>');
    const panel = inside(element, '[role=tabpanel]');
    expect(allInside(element, '[role=tab]').map((tab) => tab.getAttribute('aria-controls'))).to.deep.equal(
      Array(4).fill(panel.id),
    );
    expect(panel.getAttribute('aria-labelledby')).to.equal(inside(element, '[aria-selected=true]').id);
    expect(panel.contains(chartOf(element))).to.equal(true);
  });

  it('leave no panel behind when there are none', async () => {
    expect(inside(await mount('<demo-transition views="none"></demo-transition>'), '[role=tabpanel]')).to.equal(null);
  });
});

for (const tag of TAGS)
  it(`Each slider of <${tag}> announces neighbouring steps differently`, async () => {
    const element = await mount(`<${tag} controls="all"></${tag}>`);
    for (const slider of allInside(element, '[type=range]')) {
      const heard = new Set();
      const isAtEnd = Number(slider.value) + 3 * slider.step > slider.max;
      for (let step = 0; step < 3; step++) {
        slider.stepUp(isAtEnd ? -1 : 1);
        slider.dispatchEvent(new Event('input'));
        await element.updateComplete;
        heard.add(slider.getAttribute('aria-valuetext'));
      }
      expect(heard.size, `${slider.getAttribute('aria-label')}: ${[...heard]}`).to.equal(3);
      element.reset();
      await element.updateComplete;
    }
  });

describe('On a right-to-left page', () => {
  const open = async (more) => (await mount(`<div dir="rtl" lang="ar">${rabbits(more)}</div>`)).firstChild;

  it('English runs from the left, and the author’s caption from the right', async () => {
    const element = await open('caption="دورة الحياة"');
    expect(
      ['sentence', 'caption'].map((part) => getComputedStyle(inside(element, `[part=${part}]`)).direction),
    ).to.deep.equal(['ltr', 'rtl']);
  });

  it('the author’s labels keep their order in a sentence, and are plain in CSV', async () => {
    const element = await open(`labels="${ARABIC.join(';')}" view="elasticity"`);
    for (const label of ARABIC.slice(0, 2)) expect(sentenceOf(element)).to.include(`\u2068${label}\u2069`);
    expect(element.toCSV()).to.include(`${ARABIC[0]},${ARABIC[1]},`);
    expect(element.labels).to.deep.equal(ARABIC);
  });

  it('a figure that has been given such a language runs from the right', async () => {
    const { window, one, settled } = await openPage(`${KIT}${rabbits('lang="he"')}`);
    window.DemographyElements.registerLanguage('he', { common: { yes: 'כן' } });
    await settled();
    expect(inside(one('leslie-matrix'), 'figure').dir).to.equal('rtl');
  });
});

it('A figure that is moved to another document keeps its styles, and follows its new width', async () => {
  const element = await mount('<leslie-matrix><table><tr><td>1<td>4<tr><td>0.5<td>0</table></leslie-matrix>');
  const { one } = await openPage('<main style="width: 400px"></main>');
  one('main').append(element);
  await until(() => chartOf(element).viewBox.baseVal.width === 400);
  expect(getComputedStyle(inside(element, '[part=tabs]')).display).to.equal('flex');
  expect(element.results.lambda).to.be.closeTo(2, 1e-12);
});

for (const rest of [
  '?utm_source=mail&fbclid=x#v=1&tag=demo-transition&b=0.05',
  '?v=1&tag=demo-transition&b=0.05&gclid=1&_ga=2',
  '#v=1&tag=demo-transition&b=0.05?utm_medium=a&utm_campaign=b',
  '?fbclid=1&v=1&tag=demo-transition&b=0.05#_=_',
])
  it(`embed.html${rest} ignores what trackers have added`, async () => {
    const { one } = await openAddress(`/dist/embed.html${rest}`);
    expect(one('demo-transition')?.b).to.equal(0.05);
  });

it('The figures of a group change the page’s address together', async () => {
  const figures = Array.from(
    { length: 12 },
    (_, i) => `<demo-transition id="f${i}" group="g" permalink></demo-transition>`,
  );
  const { window, one } = await openPage(KIT + figures.join(''));
  const replace = window.history.replaceState.bind(window.history);
  const addresses = [];
  window.history.replaceState = (...given) => (addresses.push(given[2]), replace(...given));
  Object.assign(one('#f0').shadowRoot.getElementById('b'), { value: '5' }).dispatchEvent(new Event('change'));
  await until(() => addresses.length);
  expect(addresses).to.have.length(1);
  expect(window.location.search.match(/\.b=0\.05/g)).to.have.length(12);
});

describe('A caption’s mathematics is exported on one line', () => {
  const CAPTIONS = {
    'R₀ = 1/(a+b)':
      '<math><msub><mi>R</mi><mn>0</mn></msub> <mo>=</mo> <mfrac><mn>1</mn><mrow><mi>a</mi><mo>+</mo><mi>b</mi></mrow></mfrac></math>',
    'e^(rt) and x²':
      '<math><msup><mi>e</mi><mrow><mi>r</mi><mo>&#x2062;</mo><mi>t</mi></mrow></msup></math> and <i>x</i><sup>2</sup>',
    '√(2x)':
      '<math><semantics><msqrt><mn>2</mn><mi>x</mi></msqrt><annotation>\\sqrt{2x}</annotation></semantics></math><span aria-hidden="true">2x</span>',
    'β_(cr)': '<math><msub><mi>β</mi><mtext>cr</mtext></msub></math>',
  };
  for (const [text, markup] of Object.entries(CAPTIONS))
    it(text, async () => {
      const element = await mount(`<growth-vs-b><span slot="caption">${markup}</span></growth-vs-b>`);
      expect(element.toSVG()).to.include(`>${text}</text>`);
    });
});
