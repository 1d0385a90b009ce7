import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { workOut } from '../../../dist/esm/figure/work-out.js';
import { definitions } from '../../../dist/esm/generated/definitions.js';
import { TAKE_TABLES } from '../../../dist/esm/generated/tags.js';
import { translations } from '../languages/catalogue.js';
import { close, within } from '../support/close.js';
import { neededFor } from '../../every-view.js';

const figure = (tag, attributes, more) =>
  workOut(
    definitions.find((one) => one.tag === tag),
    { attributes, ...more },
  );
const textIn = (svg) => svg.replace(/<[^>]*>|\s/g, '').replaceAll('&lt;', '<');

describe('with no DOM', () => {
  it('there is no page, and no element has been defined', () => {
    assert.deepEqual(
      [typeof document, typeof HTMLElement, typeof customElements],
      ['undefined', 'undefined', 'undefined'],
    );
  });

  for (const definition of definitions)
    for (const view of Object.keys(definition.views))
      it(`<${definition.tag}> gives its results, its sentence and a picture of ${view}`, () => {
        for (const width of [328, 768]) {
          const made = workOut(definition, { attributes: { ...neededFor(definition.tag, view), view } }, width);
          assert.deepEqual([made.error, made.view, made.warnings], [null, view, []]);
          assert.deepEqual(Object.keys(made.results), Object.keys(definition.results));
          assert.match(made.sentence, /^“?[\p{Lu}\d].*\.$/u);
          assert.match(
            made.svg,
            new RegExp(`^<svg xmlns="http://www.w3.org/2000/svg" width="${width + 32}".*<path d="M.*</svg>$`, 's'),
          );
          assert.doesNotMatch(made.svg + made.notes, /NaN|undefined|Infinity|var\(|currentColor|\{\w+\}/);
          for (const text of [made.sentence, made.notes[0]])
            assert.ok(textIn(made.svg).includes(text.replace(/\s/g, '')), text);
        }
      });
});

for (const definition of definitions)
  it(`no two views of <${definition.tag}> have the same sentence`, () => {
    const sentences = Object.keys(definition.views).map(
      (view) => workOut(definition, { attributes: { ...neededFor(definition.tag, view), view } }).sentence,
    );
    assert.equal(new Set(sentences).size, sentences.length);
  });

describe('results with no DOM agree with NumPy and SciPy', () => {
  const suites = JSON.parse(readFileSync('test/browser/elements/results.json', 'utf8'));
  for (const { relative, absolute, cases } of suites)
    for (const { name, markup, results, within: loose } of cases) {
      const [, tag, start, content] = /^<([\w-]+)([^>]*)>(.*)<\/\1>$/s.exec(markup);
      it(`<${tag}>: ${name}`, () => {
        const attributes = Object.fromEntries([...start.matchAll(/([\w-]+)="([^"]*)"/g)].map((pair) => pair.slice(1)));
        const tables = [...content.matchAll(/<(script|pre)[^>]*>(.*?)<\/\1>/gs)].map(([, , text]) => ({
          name: 'table',
          text,
        }));
        const made = figure(tag, attributes, { tables });
        for (const [result, expected] of Object.entries(results)) {
          const largest = Math.max(0, ...(JSON.stringify(expected).match(/\d[\d.]*(e-?\d+)?/g) ?? []));
          within(made.results[result], expected, loose?.[result] ?? absolute + relative * largest);
        }
      });
    }
});

describe('a figure that is worked out', () => {
  const rabbits = { fertility: '1 1', survival: '1' };

  it('reads a table, and says how', () => {
    // Lotka's equation, 0.5·2/λ + 0.25·8/λ² = 1, has the root 2.
    const made = figure(
      'leslie-matrix',
      {},
      { tables: [{ name: 'voles', text: 'age,lx,mx\n0,1,0\n1,0.5,2\n2,0.25,8' }] },
    );
    close(made.results.lambda, 2);
    assert.deepEqual(
      made.reading.tables[0].columns.map(({ heading }) => heading),
      ['age', 'lx', 'mx'],
    );
  });

  it('reads and writes in its language', () => {
    const french = { language: 'fr', translation: translations.get('fr') };
    assert.match(figure('leslie-matrix', rabbits, french).sentence, /^À long terme.*1,618/);
    assert.equal(figure('leslie-matrix', { matrix: '1,500' }, french).results.lambda, 1.5);
  });

  it('does not pass off added migrants as a country’s own rates', () => {
    assert.match(figure('population-pyramid', { preset: 'japan', migration: '20000' }).sentence, /^Japan, altered/);
  });

  it('has nobody turn 15 where emigration has left no children', () => {
    const { svg } = figure('population-pyramid', { view: 'model', tfr: '2', migration: '-30000', year: '2050' });
    assert.match(textIn(svg), /Aged0–14:0.*Turn15:0Turn/);
  });

  it('never shrinks by more than all there is', () => {
    // 1 − e⁻²
    assert.match(
      figure('demo-transition', { model: 'one-class', r1: '-200%', r2: '-300%' }).sentence,
      /shrinks 86.47% a year/,
    );
  });

  it('keeps the quotes within a caption, and drops those that an editor has put round it', () => {
    const titleFor = (caption) => /aria-label="([^"]*)"/.exec(figure('growth-vs-b', { caption }).svg)[1];
    assert.deepEqual(['«A» et «B»', '“A” and “B”', '”A and B”'].map(titleFor), [
      '«A» et «B»',
      '“A” and “B”',
      'A and B',
    ]);
  });

  it('gives an error in place of the rest', () => {
    const { error, svg } = figure('demo-transition', { b: 'lots' });
    assert.deepEqual([error.code, svg], ['notNumber', undefined]);
    assert.match(error.message, /^b: .*lots/);
  });

  it('warns of a look that it does not have', () => {
    assert.match(figure('demo-transition', { view: 'pie' }).warnings[0], /^view: .*pie/);
  });

  it('keeps an author’s text as text in its picture', () => {
    const { svg } = figure('leslie-matrix', { ...rabbits, labels: '<b>; R&D', caption: '"><script>' });
    assert.doesNotMatch(svg, /<b>|<script|R&D/);
    assert.match(svg, /R&(amp|#38);D/);
  });
});

it('the life cycle tells a cell that is partly births from one that is all births', () => {
  const keyFor = (reproduction) =>
    textIn(figure('leslie-matrix', { matrix: '0.9 2; 0.3 0.5', reproduction, view: 'life-cycle' }).svg);
  assert.ok(keyFor('0.4 2').includes('Births+Survival'));
  assert.ok(!keyFor('0.9 2').includes('Births+Survival'));
});

it('the list that hosts have of the elements that take tables agrees with their definitions', () => {
  assert.deepEqual(TAKE_TABLES, definitions.flatMap(({ tag, tables }) => (tables ? tag : [])).sort());
});
