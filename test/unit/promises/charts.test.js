// What a student looks for in a chart is there, and the CSV holds all that is drawn.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { estimatedFont } from '../../../dist/esm/charts/estimated-font.js';
import { csvOf } from '../../../dist/esm/figure/sharing/csv.js';
import { drawView, offeredViews } from '../../../dist/esm/figure/views.js';
import { outcomeOf } from '../../../dist/esm/figure/work-out.js';
import { definitions } from '../../../dist/esm/generated/definitions.js';
import { unmarked } from '../../../dist/esm/i18n/rich-text.js';
import { SPECIMENS } from '../../specimens.js';
import { translations } from '../languages/catalogue.js';
import { figureOf, resultsIn } from './figures.js';

const drawn = (figure, width = 1200) => drawView(figure, figure.scene, { width, font: estimatedFont(12) });
const written = (tag, attributes, more) =>
  figureOf({ definition: definitions.find((one) => one.tag === tag), attributes, ...more });
const textsOf = (figure) => drawn(figure).drawing.texts.map(({ text }) => unmarked(text));

/** Entries in a key that say how the numbers are drawn, or pick some out, and have none of their own. */
const GUIDES =
  /^(Born |[\d.]+%?$|(Un)?[Ss]table( distribution)?$|Other eigenvalues|Growth (rate|per step)|Births|Survival|Later deaths|In favour|.* of runs$|± 2|.* holds still$|In \d+$|She gives birth|95% limits$|[\d,]+ (births|deaths) per 1,000$)/;

describe('the CSV has every line and shape that a chart names', () => {
  for (const specimen of SPECIMENS)
    it(specimen.name, () => {
      const figure = figureOf(specimen);
      for (const view of offeredViews(figure, figure.scene).filter((name) => name !== 'model' && name !== 'table')) {
        const { chart, drawing } = drawn(figure.after({ view }));
        const { texts, box } = drawing;
        // A key's entries stand above the chart, after their swatches. The names of lines stand to its right.
        const isNamed = ({ x, y, anchor }) => anchor === 'start' && (x > box.right || (x > 0 && y < box.top));
        const csv = csvOf(chart.table);
        const names = texts
          .filter(isNamed)
          .map(({ text }) => unmarked(text).replace(/( ?[\d.]+%)?(: no b gives this)?$/, ''));
        assert.deepEqual(
          names.filter((name) => !GUIDES.test(name) && !csv.includes(name)),
          [],
          view,
        );
      }
    });
});

it('no axis of shares runs past 100%', () => {
  for (const figure of [
    written('extinction-risk', { view: 'final', variance: '0' }),
    written('extinction-risk', { view: 'risk', mean: '-0.5' }),
    written('leslie-matrix', { view: 'distribution', initial: '0.1 0 0', step: '1' }),
  ])
    assert.equal(Math.max(...textsOf(figure).flatMap((text) => (/^\d+%$/.test(text) ? parseInt(text) : []))), 100);
});

it('counts that pass through 0 are drawn on either scale', () => {
  const beetle = (scale) => written('leslie-matrix', { fertility: '0 0 60', survival: '1/2 1/3', scale });
  assert.ok(!textsOf(beetle('auto')).some((text) => /log scale/.test(text)));
  // Each class is there in a third of the 31 steps.
  const dots = drawn(beetle('log')).drawing.clipped.filter(({ fill }) => fill);
  assert.deepEqual(
    dots.map(({ d }) => d.match(/M/g).length),
    [11, 10, 10],
  );
});

it('the key names a cohort only while it is there', () => {
  const isNamed = (year) => textsOf(written('population-pyramid', { year })).some((text) => /^Born/.test(text));
  assert.deepEqual(['1930', '1960', '2100'].map(isNamed), [false, true, false]);
});

describe('a pyramid’s shares', () => {
  const census = (last) =>
    written(
      'population-pyramid',
      {},
      { table: `age,male,female\n0-14,30,28\n15-39,26,25\n40-${last - 1},20,22\n${last}+,9,14` },
    );
  const sharesOf = (figure) =>
    ['youngShare', 'workingShare', 'oldShare'].map((name) => resultsIn(figure)[name]?.toFixed(12));

  it('are of the young, those of working age and the old', () => {
    assert.deepEqual(
      sharesOf(census(65)),
      [58, 93, 23].map((people) => (people / 174).toFixed(12)),
    );
  });

  it('are unknown where the last group starts before 65', () => {
    assert.deepEqual(sharesOf(census(60)), [(58 / 174).toFixed(12), undefined, undefined]);
  });
});

it('ages, spans and thousands are written as each language has them', () => {
  const said = (tag, attributes, language) =>
    outcomeOf(written(tag, attributes, { language, translation: translations.get(language) })).sentence.replace(
      /\s/g,
      ' ',
    );
  assert.match(said('life-table', { age: '80' }, 'fr'), /atteignent 80 ans\./);
  assert.match(said('life-table', { age: '80' }, 'zh'), /活到 80 岁。.*还能活 [\d.]+ 年/);
  assert.match(said('life-table', { preset: 'japan', against: 'male', view: 'difference' }, 'zh'), /长 6 年/);
  assert.match(said('life-table', { age: '21' }, 'ru'), /^До возраста 21 года /);
  assert.match(said('population-pyramid', { tfr: '2', initial: '262000' }, 'fr'), /est de 262 000,/);
  assert.match(said('population-growth', { preset: 'us-census' }, 'zh'), /。 2090 年为/);
  assert.match(said('population-growth', {}, 'zh'), /。 第 40 年为/);
});
