import { expect } from 'chai';
import { mount } from '../support/mount.js';

/** Markup, with the results that NumPy and SciPy give for it. `within` is the tolerance of a simulated result. */
const suites = await (await fetch(new URL('results.json', import.meta.url))).json();

function expectClose(actual, expected, tolerance, path) {
  if (typeof expected === 'number') return expect(actual, path).to.be.closeTo(expected, tolerance(expected));
  if (expected === null || typeof expected !== 'object') return expect(actual, path).to.equal(expected);
  if (Array.isArray(expected)) expect(actual, path).to.have.length(expected.length);
  for (const [key, item] of Object.entries(expected)) expectClose(actual[key], item, tolerance, `${path}.${key}`);
}

describe('Results agree with an independent calculation', () => {
  for (const { relative, absolute, cases } of suites) {
    for (const { name, markup, results, within } of cases) {
      it(`${/<[\w-]+/.exec(markup)}>: ${name}`, async () => {
        const element = await mount(markup);
        expect(element.error).to.equal(null);
        for (const [result, expected] of Object.entries(results)) {
          const tolerance = (value) => within?.[result] ?? absolute + relative * Math.abs(value);
          expectClose(element.results[result], expected, tolerance, result);
        }
      });
    }
  }
});
