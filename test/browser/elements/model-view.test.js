import { expect } from 'chai';
import { TAGS } from '../support/figures.js';
import { allInside, inside, mount } from '../support/mount.js';
import { chartOf, labelsOf, rowsOf } from '../support/seen.js';

const formulasOf = (element) => allInside(element, '.formula').map(({ textContent }) => textContent);

describe('The model view', () => {
  for (const tag of TAGS)
    it(`of <${tag}> has equations in MathML, which fit a narrow phone`, async () => {
      const element = await mount(`<${tag} view="model"></${tag}>`, { width: 296 });
      const formulas = allInside(element, 'math');
      expect(formulas.length).to.be.above(2);
      for (const math of formulas) {
        expect(math.firstElementChild.namespaceURI).to.equal('http://www.w3.org/1998/Math/MathML');
        expect(math.getBoundingClientRect().right).to.be.at.most(element.getBoundingClientRect().right + 1);
      }
    });

  it('has the paper’s four compartments, with each flow as wide as it is large', async () => {
    const element = await mount('<demo-transition view="model" b="6%"></demo-transition>');
    // Per thousand in each box: a₁, c, m, m, then b/2, then a₂, c, m, m.
    const flows = [100, 50, 20, 20, 30, 40, 50, 20, 20];
    expect(rowsOf(element).map((row) => row.at(-1))).to.deep.equal(flows);
    const widths = [...chartOf(element).querySelectorAll('[stroke-linecap=butt]')].map((path) =>
      path.getAttribute('stroke-width'),
    );
    expect(widths.map((width) => Math.round((100 * width) / widths[0]))).to.deep.equal(flows);
  });

  it('puts the present numbers in its equations, and in its saved picture', async () => {
    const element = await mount('<demo-transition view="model"></demo-transition>');
    element.c = 0.08;
    await element.updateComplete;
    expect(formulasOf(element)[1]).to.equal('Y1′=cX1−mY1−I=0.08X1−0.02Y1−I');
    expect(
      element
        .toSVG()
        .replace(/<[^>]*>/g, '')
        .replace(/\s/g, ' '),
    ).to.include('= 0.08 X₁ − 0.02 Y₁ − I');
  });

  it('gives each class of a matrix its equation', async () => {
    const element = await mount('<leslie-matrix view="model" fertility="0 1 5" survival="0.3 0.5"></leslie-matrix>');
    expect(formulasOf(element)).to.deep.equal(['n′=Mn', 'n1′=1n2+5n3', 'n2′=0.3n1', 'n3′=0.5n2']);
  });
});

describe('The projection of a matrix', () => {
  const turtles = (more = '') => mount(`<leslie-matrix preset="loggerhead" ${more}></leslie-matrix>`, { width: 336 });

  it('names every stage', async () => {
    const element = await turtles();
    for (const stage of element.labels) expect(labelsOf(element).join(' ')).to.include(stage);
  });

  it('has a log scale where its stages differ widely, and lets the reader choose', async () => {
    const element = await turtles();
    expect(labelsOf(element)).to.include('Individuals, log scale');
    Object.assign(inside(element, '#scale'), { value: 'linear' }).dispatchEvent(new Event('change'));
    await element.updateComplete;
    expect(labelsOf(element)).to.include('Individuals');
    expect(inside(await turtles('view="elasticity"'), '#scale')).to.equal(null);
  });
});

it('A key to shades has round values', async () => {
  const keyOf = async (markup, count) => labelsOf(await mount(markup)).slice(0, count);
  expect(await keyOf('<critical-fertility view="lexis"></critical-fertility>', 3)).to.deep.equal(['1%', '2%', '3%']);
  expect(await keyOf('<leslie-matrix preset="loggerhead" view="elasticity"></leslie-matrix>', 3)).to.deep.equal([
    '5%',
    '10%',
    '15%',
  ]);
});
