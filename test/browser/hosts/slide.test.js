import { expect } from 'chai';
import { TAGS, eachView } from '../support/figures.js';
import { allInside, inside, mount } from '../support/mount.js';
import { until } from '../support/reader.js';
import { chartOf } from '../support/seen.js';

const boxOf = (node) => node.getBoundingClientRect();

describe('layout="slide"', () => {
  for (const tag of TAGS)
    it(`keeps <${tag}> inside its box in every view, with its controls beside its chart`, async () => {
      for (const [width, height] of [
        [760, 420],
        [600, 260],
      ]) {
        const slide = await mount(
          `<div style="height: ${height}px; font-size: 40px"><${tag} layout="slide" caption="A caption"></${tag}></div>`,
          { width },
        );
        const element = slide.firstChild;
        for await (const view of eachView(element)) {
          const chart = () => boxOf(chartOf(element));
          const shapeOf = ({ width, height }) => height / width;
          // It is drawn again for the height that is left, and so fills it.
          await until(() => Math.abs(shapeOf(chartOf(element).viewBox.baseVal) - shapeOf(chart())) < 0.01);
          expect(slide.scrollHeight, view).to.equal(height);
          expect(chart().height, view).to.be.above(0.25 * height);
          expect(boxOf(inside(element, '[part=controls]')).left, view).to.be.above(chart().right);
        }
        slide.remove();
      }
    });

  it('stays inside its box with every panel open', async () => {
    const slide = await mount(
      '<div style="height: 400px"><leslie-matrix layout="slide" preset="loggerhead"></leslie-matrix></div>',
    );
    for (const name of ['More settings', 'Data and sharing', 'Data table', 'Notes and sources']) {
      allInside(slide.firstChild, 'button, summary')
        .find(({ textContent }) => textContent.trim() === name)
        .click();
      await slide.firstChild.updateComplete;
    }
    expect(slide.scrollHeight).to.equal(400);
  });

  it('fills a height that the element itself is given', async () => {
    const element = await mount('<demo-transition layout="slide" style="height: 560px"></demo-transition>');
    expect(boxOf(inside(element, 'figure')).height).to.equal(560);
    expect(boxOf(chartOf(element)).height).to.be.above(380);
  });
});
