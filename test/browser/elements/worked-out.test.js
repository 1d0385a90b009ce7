import { expect } from 'chai';
import { estimatedFont } from '../../../dist/esm/charts/estimated-font.js';
import { workOut } from '../../../dist/esm/figure/work-out.js';
import { definitions } from '../../../dist/esm/generated/definitions.js';
import { mount } from '../support/mount.js';

describe('A figure that is worked out with no DOM', () => {
  for (const definition of definitions)
    it(`says what <${definition.tag}> says, and its pictures are well-formed`, async () => {
      const element = await mount(`<${definition.tag}></${definition.tag}>`);
      for (const view of Object.keys(definition.views)) {
        element.view = view;
        await element.updateComplete;
        const { results, sentence, svg } = workOut(definition, { attributes: { view } });
        expect(results).to.deep.equal(element.results);
        expect(sentence).to.equal(element.shadowRoot.querySelector('[part=sentence]').textContent);
        expect(new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('parsererror'), view).to.equal(null);
      }
    });

  it('estimates the width of a text to within 8% of Arial’s', function () {
    const context = document.createElement('canvas').getContext('2d');
    context.font = '100px Arial, "Liberation Sans", Helvetica';
    // Arial's digits are 0.556 em wide. Without it or a twin, there is nothing to compare with.
    if (Math.abs(context.measureText('0').width - 55.6) > 0.5) this.skip();
    for (const text of [
      'Share of the population',
      '1,250,000',
      'Large juveniles',
      'Growth (% a year)',
      'Численность населения',
    ]) {
      const { width } = context.measureText(text);
      expect(estimatedFont(100).measure(text, 100), text).to.be.closeTo(width, 0.08 * width);
    }
  });
});
