// A reader keeps their own data, and is spoken to in the words on their controls. What can fail to load is tried in
// test/pages/promises.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { warningsOf } from '../../../dist/esm/figure/sharing/notes.js';
import { attributeFor } from '../../../dist/esm/figure/parameter.js';
import { faultAfter } from '../../../dist/esm/figure/readers-changes.js';
import { describeToReader } from '../../../dist/esm/figure/problem.js';
import { outcomeOf } from '../../../dist/esm/figure/work-out.js';
import { definitions } from '../../../dist/esm/generated/definitions.js';
import { SPECIMENS } from '../../specimens.js';
import { translations } from '../languages/catalogue.js';
import { afterReader, controlsOf, figureOf, withFile } from './figures.js';

const MARKUP = /\w="|<pre>|npx|7\/200/;

describe('a refusal is in the words on the controls', () => {
  for (const specimen of SPECIMENS)
    it(specimen.name, () => {
      for (const language of ['en', 'zh']) {
        const figure = figureOf({ ...specimen, language, translation: translations.get(language) });
        const names = Object.keys(specimen.definition.parameters).map(attributeFor);
        const attributes = new RegExp(
          `^(${names.join('|')}):|\\b(${names.filter((name) => /[-\d]/.test(name)).join('|') || 'no-such'})\\b`,
        );
        const typed = controlsOf(figure).filter(
          ({ options, parameter }) => !options && parameter.role !== 'time' && parameter.editor !== 'country',
        );
        const faults = typed.flatMap(({ name }) =>
          ['?', '-7', '0', '1e-9', '0.9', '1e9'].flatMap((text) => faultAfter(figure, { [name]: text }) ?? []),
        );
        assert.ok(faults.length > 2 || typed.length === 0);
        for (const fault of faults) {
          const message = describeToReader(fault, figure.definition, figure.words);
          assert.doesNotMatch(message, MARKUP);
          assert.doesNotMatch(message, attributes);
        }
      }
    });

  for (const definition of definitions.filter(({ tables }) => tables))
    it(`of a file that <${definition.tag}> cannot read, or doubts`, () => {
      const files = ['a,b\nx,y\nz,w', 'age,foo,bar\n0,1,2\n5,3,4\n10,5,6', 'year,a,b\n2000,1,2\n2001,3,4\n2002,5,6'];
      const said = files.flatMap((text) => {
        const figure = withFile(figureOf({ definition }), text);
        return figure.error
          ? describeToReader(figure.error, definition, figure.words)
          : warningsOf(figure, figure.scene);
      });
      assert.ok(said.length);
      for (const message of said) assert.doesNotMatch(message, MARKUP);
    });
});

describe('a reader’s counts', () => {
  const definition = definitions.find(({ tag }) => tag === 'population-growth');
  const opened = (counts, attributes) =>
    withFile(
      figureOf({ definition, attributes }),
      ['year,count', ...counts.map((count, i) => [2000 + i, count])].join('\n'),
    );

  for (const [kind, counts] of Object.entries({
    'that have no ceiling': [20, 26, 33, 45, 57, 75, 99, 130],
    'that speed up': [10, 11, 13, 18, 30, 70],
    'that fall steadily': [900, 720, 580, 470, 370, 290, 240],
    'that fall ever faster': [900, 880, 830, 720, 500, 150],
    'that wander': [50, 47, 55, 49, 53, 46, 52],
    'that stay': [50, 50, 50, 50],
    'that rise and crash': [10, 40, 160, 600, 90, 8],
    'that die out': [40, 22, 9, 3, 0, 0],
    'that are only two': [10, 20],
  }))
    it(`${kind} are drawn under every model`, () => {
      for (const model of definition.parameters.model.choices) {
        const figure = opened(counts, { model });
        assert.equal(outcomeOf(figure).error, null, model);
        assert.deepEqual(figure.scene.solution.observed.counts, counts);
      }
    });

  it('that show no ceiling get the exponential curve, and are told so', () => {
    const { results, warnings } = outcomeOf(opened([10, 20, 40, 80, 160, 320]));
    assert.ok(Math.abs(results.r - Math.LN2) < 1e-6);
    assert.equal(results.capacity, null);
    assert.match(warnings.join(), /“Logistic” cannot be fitted.* settle K\. An exponential curve/);
  });

  it('are doubted where they lie far under the capacity that is fitted', () => {
    const logistic = (years) => Array.from({ length: years }, (_, t) => 3000 / (1 + 149 * Math.exp(-0.3 * t)));
    assert.match(outcomeOf(opened(logistic(8))).warnings.join(), /a capacity of 3,000 is far beyond them/);
    assert.deepEqual(outcomeOf(opened(logistic(25))).warnings, []);
  });

  it('are doubted where the curve goes on for longer than they do', () => {
    const isDoubted = (years) =>
      /is a guess/.test(outcomeOf(afterReader(opened([5, 20, 45, 58, 60]), { years })).notes);
    assert.deepEqual(['8', '9'].map(isDoubted), [false, true]);
  });
});
