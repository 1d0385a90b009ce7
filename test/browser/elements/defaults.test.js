import { expect } from 'chai';
import { inside, mount } from '../support/mount.js';

describe('With no attributes', () => {
  for (const tag of [
    'demo-transition',
    'growth-vs-b',
    'leslie-matrix',
    'critical-fertility',
    'age-transition',
    'population-pyramid',
  ]) {
    it(`<${tag}> draws a chart and says what happens`, async () => {
      const element = await mount(`<${tag}></${tag}>`);
      expect(element.error).to.equal(null);
      expect(inside(element, '[part=chart] svg').getBoundingClientRect().width).to.equal(640);
      expect(inside(element, '[part=sentence]').textContent).to.match(/\d.*\.$/);
    });
  }
});
