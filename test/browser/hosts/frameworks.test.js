// Frameworks give the author's values as properties. test/package runs real ones.
import { expect } from 'chai';
import { inside, mount, settled } from '../support/mount.js';
import { button, enter, press } from './support/figures.js';

const canReset = (figure) => button(figure, 'Reset').getAttribute('aria-disabled') === 'false';

async function withProperties(tag, properties) {
  const holder = await mount('<div></div>');
  const figure = holder.appendChild(Object.assign(document.createElement(tag), properties));
  await figure.updateComplete;
  return figure;
}

describe('a value that a script has set', () => {
  it('is kept by the Reset button, and undone by reset()', async () => {
    const figure = await withProperties('growth-vs-b', { b: 0.05 });
    expect(canReset(figure)).to.equal(false);
    await enter(figure, 'b', '2');
    expect([figure.b, canReset(figure)]).to.deep.equal([0.02, true]);
    await press(figure, 'Reset');
    expect([figure.b, canReset(figure)]).to.deep.equal([0.05, false]);
    figure.reset();
    expect(figure.b).to.equal(0.035);
  });

  it('is kept for a whole group', async () => {
    const first = await mount('<growth-vs-b group="f"></growth-vs-b><demo-transition group="f"></demo-transition>');
    first.nextSibling.b = 0.05;
    await settled();
    await enter(first, 'b', '2');
    await press(first, 'Reset');
    expect([first.b, first.nextSibling.b]).to.deep.equal([0.05, 0.05]);
  });

  it('leaves the reader’s edit when it is set again, and not when it is another', async () => {
    const figure = await withProperties('leslie-matrix', { fertility: [1, 4], survival: [0.5] });
    await enter(figure, inside(figure, '[part=controls] table input'), '3.5');
    // λ² = 3.5λ + 2
    Object.assign(figure, { fertility: [1, 4], survival: [0.5] });
    expect(figure.results.lambda).to.be.closeTo(4, 1e-9);
    await press(figure, 'Reset');
    expect(figure.results.lambda).to.be.closeTo(2, 1e-9);
    await enter(figure, inside(figure, '[part=controls] table input'), '3.5');
    Object.assign(figure, { fertility: [1, 12], survival: [0.5] });
    expect(figure.results.lambda).to.be.closeTo(3, 1e-9);
  });

  it('is the author’s own course, and is not set against the example’s', async () => {
    const figure = await withProperties('population-pyramid', { tfr: 3, view: 'population' });
    const written = await mount(
      '<population-pyramid preset="transition" tfr="3" view="population"></population-pyramid>',
    );
    expect(figure.toCSV()).to.equal(written.toCSV());
  });
});
