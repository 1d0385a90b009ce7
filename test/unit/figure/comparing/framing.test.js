// Fixed axes and annotations.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { textOfPlace } from '../../../../dist/esm/figure/framing/axis-values.js';
import { outcomeOf } from '../../../../dist/esm/figure/work-out.js';
import { afterReader } from '../../promises/figures.js';
import { close } from '../../support/close.js';
import { drawn, growth, reopened, textsOf, written } from './support.js';

function endsOf(figure, axis) {
  const { box, fromPixels } = drawn(figure).drawing;
  return [
    [box.left, box.bottom],
    [box.right, box.top],
  ].map((corner) => fromPixels(corner)[axis === 'x' ? 0 : 1]);
}

const warningsOf = (figure) => outcomeOf(figure).warnings;

describe('limits are in the axis’s own units', () => {
  const cases = [
    ['population-growth', { ylim: '0 3000' }, 'y', [0, 3000]],
    ['population-growth', { ylim: '0, 8K' }, 'y', [0, 8000]],
    ['population-growth', { xlim: '5..15' }, 'x', [5, 15]],
    ['population-growth', { view: 'rate', ylim: 'size: 0 3000; rate: -50 100' }, 'y', [-50, 100]],
    ['demo-transition', { ylim: '0 50' }, 'y', [0, 0.5]],
    ['demo-transition', { ylim: '20 50%' }, 'y', [0.2, 0.5]],
    ['demo-transition', { ylim: '0 0.5' }, 'y', [0, 0.5]],
    ['demo-transition', { view: 'rates', ylim: '10 60' }, 'y', [0.01, 0.06]],
    ['growth-vs-b', { ylim: '-1 1' }, 'y', [-0.01, 0.01]],
    ['extinction-risk', { ylim: '1 1000' }, 'y', [0, Math.log(1000)]],
    ['population-pyramid', { xlim: '0 2M' }, 'x', [-2e6, 2e6]],
    [
      'leslie-matrix',
      { preset: 'loggerhead', view: 'distribution', ylim: 'Small juveniles..Subadults' },
      'y',
      [0.5, 3.5],
    ],
  ];
  for (const [tag, attributes, axis, ends] of cases)
    it(`${tag} ${JSON.stringify(attributes)}`, () => {
      const figure = written(tag, attributes);
      assert.deepEqual(warningsOf(figure), []);
      close(endsOf(figure, axis), ends);
    });
});

it('limits and notes stay with the author’s view when the reader leaves it, and in the link that they then copy', () => {
  const figure = afterReader(growth({ ylim: '0 3000', annotations: 'x=5: Drought' }), { view: 'rate' });
  for (const one of [figure, reopened(figure)]) {
    assert.deepEqual(
      [endsOf(one, 'y'), textsOf(one)],
      [endsOf(growth({ view: 'rate' }), 'y'), textsOf(growth({ view: 'rate' }))],
    );
    const back = one.after({ view: 'size' });
    assert.deepEqual([endsOf(back, 'y'), textsOf(back).includes('Drought')], [[0, 3000], true]);
  }
});

it('a line that leaves the frame is marked where it does', () => {
  const { shapes, toPixels } = drawn(growth({ model: 'exponential', r: '0.2', ylim: '0 3000' })).drawing;
  const [x, y] = toPixels([Math.log(3000 / 50) / 0.2, 3000]);
  const tips = shapes
    .filter(({ fill, d }) => fill && d)
    .map(({ d }) =>
      d
        .match(/[\d.]+/g)
        .slice(0, 2)
        .map(Number),
    );
  assert.equal(tips.length, 1);
  assert.ok(Math.hypot(tips[0][0] - x, tips[0][1] - y) < 3, `${tips} for ${[x, y]}`);
});

it('counts outside the frame are not drawn over its margins', () => {
  const { shapes, box } = drawn(growth({ preset: 'us-census', xlim: '1800 1850' })).drawing;
  const dots = shapes.flatMap(({ d }) => [...d.matchAll(/M([\d.-]+),[\d.-]+a3,/g)].map(([, x]) => Number(x) + 3));
  assert.equal(dots.filter((x) => x >= box.left - 1 && x <= box.right + 1).length, 6);
  assert.equal(dots.filter((x) => x > box.right + 1).length, 0);
});

it('with part of x in view, y is fitted to that part', () => {
  // 50·e² is 369.
  assert.deepEqual(endsOf(growth({ model: 'exponential', r: '0.2', xlim: '0 10' }), 'y'), [0, 400]);
});

describe('an annotation', () => {
  const figure = growth({
    annotations: 'x=5..8: Drought | y=300: Target: 300 | A count: x = 15, y = 100 | view=rate y=50: Cap',
  });
  const { shapes, clipped, toPixels } = drawn(figure).drawing;
  const at = (point) => toPixels(point).map((pixels) => Math.round(10 * pixels) / 10);

  it('is a band, a rule or a point, where it was put', () => {
    assert.ok(
      clipped.some(({ d, fill }) => fill && d.startsWith(`M${at([5, 0])[0]},`) && d.includes(`H${at([8, 0])[0]}V`)),
    );
    assert.ok(shapes.some(({ d }) => d === `M${at([0, 300])}L${at([40, 300])}`));
    assert.ok(shapes.some(({ d, fill }) => fill && d.includes(`L${at([15, 100])[0]},`)));
  });

  it('may have a dash in its band, and a semicolon before the next', () => {
    const [loose, strict] = [
      'x=5-8: Dry; hot; y=300: Target, x=10–12: Wet',
      'x=5..8: Dry; hot | y=300: Target | x=10..12: Wet',
    ].map((annotations) => drawn(growth({ annotations })).drawing);
    assert.deepEqual([loose.clipped, loose.texts], [strict.clipped, strict.texts]);
    assert.ok(strict.texts.some(({ text }) => text === 'Dry; hot'));
  });

  it('has its words in its own view alone, and in the chart’s description', () => {
    const isThere = (one) => ['Drought', 'Target: 300', 'A count', 'Cap'].map((text) => textsOf(one).includes(text));
    assert.deepEqual(
      [isThere(figure), isThere(figure.after({ view: 'rate' }))],
      [
        [true, true, true, false],
        [false, false, false, true],
      ],
    );
    assert.match(
      outcomeOf(figure).notes[0],
      /Marked on the chart: Drought \(5–8\); Target: 300 \(300\); A count \(15, 100\)\./,
    );
  });

  it('that has no room is set under the chart, whole', () => {
    const words = 'A long drought that lasted for three years and dried up every pond in the whole of the lower valley';
    const texts = textsOf(growth({ annotations: `x=5..8: ${words}` }), 328);
    assert.ok(texts.includes('(1)') && texts.join(' ').includes(`(1) ${words}`), texts.join(' / '));
  });

  it('stays text', () => {
    assert.match(outcomeOf(growth({ annotations: 'x=5: <b>*A*</b>' })).svg, /&lt;b&gt;\*A\*&lt;\/b&gt;/);
  });
});

describe('what cannot be drawn gets a warning, and the figure still works', () => {
  const cases = [
    [{ annotations: 'x=900: Comet | x=5: Drought' }, /^annotations: “Comet” is off the chart/],
    [{ annotations: 'Drought' }, /“Drought” needs a place, a colon and some words/],
    [{ annotations: 'x=soon: Drought' }, /“soon” is not a number/],
    [{ annotations: 'x=8..5: Drought' }, /the smaller first/],
    [{ annotations: 'view=rat x=5: Drought' }, /“rat” is not known here/],
    [{ annotations: 'view=cobweb x=5: Drought' }, /the view “cobweb” is not offered/],
    [{ annotations: 'x=5: Drought', view: 'model' }, /the view “model” has no axes/],
    [{ ylim: '3000' }, /^ylim: “3000” should have 2 numbers, not 1/],
    [{ ylim: '3000 0' }, /the smaller first/],
  ];
  for (const [attributes, warning] of cases)
    it(JSON.stringify(attributes), () => {
      const warnings = warningsOf(growth(attributes));
      assert.equal(warnings.length, 1);
      assert.match(warnings[0], warning);
    });

  it('0 on a log scale', () =>
    assert.match(warningsOf(written('extinction-risk', { ylim: '0 1000' })).join(), /“0” cannot start a log scale/));

  it('but a reader who moves the chart away from a note is not warned', () => {
    const first = growth({ annotations: 'y=900: Nearly full' });
    assert.deepEqual([first, afterReader(first, { capacity: '100' })].map(warningsOf), [[], []]);
  });
});

it('a place that is pointed at is written in round numbers', () => {
  assert.deepEqual(
    [
      textOfPlace({ unit: 'year' }, 1914.37, 150),
      textOfPlace({ unit: 'count' }, 312.7, 1200),
      textOfPlace({ unit: 'share' }, 0.4567, 1),
      textOfPlace({ unit: 'perThousand' }, 0.03128, 0.05),
      textOfPlace({ log: true }, Math.log(4321), 9),
      textOfPlace({ names: ['Young', 'Old'] }, 0.8, 2),
    ],
    ['1914', '310', '46%', '31‰', '4300', 'Old'],
  );
});

it('a point on a matrix frames its cell, and so leaves its number to be read', () => {
  const attributes = { matrix: '0 2; 0.3 0.8', view: 'elasticity', annotations: 'x=2 y=2: Adults' };
  const { shapes, box } = drawn(written('leslie-matrix', attributes)).drawing;
  const frame = shapes.find(({ width, fill }) => width === 2 && !fill);
  const [left, top] = frame.d.match(/[\d.]+/g).map(Number);
  assert.ok(Math.abs(left - (box.left + box.right) / 2) < 0.2 && Math.abs(top - (box.top + box.bottom) / 2) < 0.2);
});
