import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { csvOf } from '../../../../dist/esm/figure/sharing/csv.js';
import { outcomeOf } from '../../../../dist/esm/figure/work-out.js';
import { definitions } from '../../../../dist/esm/generated/definitions.js';
import { estimatedFont } from '../../../../dist/esm/charts/estimated-font.js';
import { neededFor } from '../../../every-view.js';
import { scenariosFor } from '../../../specimens.js';
import { close } from '../../support/close.js';
import { drawn, growth, logistic, picturesIn, textsOf, written } from './support.js';

const font = estimatedFont(12);

function boxOf({ text, x, y, anchor }) {
  const width = font.measure(text, 12);
  const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
  return { text, left, right: left + width, top: y - 9, bottom: y + 1 };
}

describe('with three scenarios, every view names them all, and no words collide or leave the picture', () => {
  for (const definition of definitions)
    for (const view of Object.keys(definition.views))
      it(`<${definition.tag}> ${view}`, () => {
        for (const [width, more, language] of [
          [328, {}, 'ru'],
          [328, { panels: '' }],
          [768, {}],
        ]) {
          const figure = written(
            definition.tag,
            { ...neededFor(definition.tag, view), view, scenarios: scenariosFor(definition), ...more },
            { language },
          );
          const { error, warnings, svg, sentence, notes } = outcomeOf(figure, width);
          assert.deepEqual([error, warnings], [null, []]);
          assert.doesNotMatch(svg + sentence + notes, /NaN|undefined|Infinity|var\(|\{\w+\}/);
          const { drawing, frame, chart } = drawn(figure, width);
          if (!chart.plot || chart.plot.x.hidden) {
            assert.match(notes.join(), /shows only|показан только/);
            continue;
          }
          const boxes = picturesIn(drawing).flatMap(({ texts }) => texts.map(boxOf));
          for (const name of ['Alpha', 'Beta', 'Gamma'])
            assert.ok(boxes.some(({ text }) => text.includes(name)) && csvOf(chart.table).includes(name), name);
          for (const [i, a] of boxes.entries()) {
            assert.ok(
              a.left > -1 && a.right < width + 1 && a.top >= 0 && a.bottom <= frame.height,
              `“${a.text}” is outside`,
            );
            const hit = boxes
              .slice(i + 1)
              .find((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom);
            assert.equal(hit, undefined, `“${a.text}” at ${width} px`);
          }
        }
      });
});

describe('lines over one another', () => {
  const figure = growth({ r: '0.2', scenarios: 'Slow: r=0.1 | Small: capacity=400 | Short: years=10' });
  const { chart, drawing } = drawn(figure);

  it('are told apart without colour', () => {
    const eight = growth({ scenarios: Array.from({ length: 8 }, (_, i) => `r=0.0${i + 1}`).join('|') });
    const looks = eight.display.runs(eight.scene).map(({ style: { dash, width } }) => `${dash} ${dash ? '' : width}`);
    assert.equal(new Set(looks).size, 9);
  });

  it('are each drawn where the closed form has them, and named at that height', () => {
    const ends = { Slow: logistic({ r: 0.1 }, 40), Small: logistic({ r: 0.2, K: 400 }, 40) };
    for (const [name, size] of Object.entries(ends)) {
      const [x, y] = drawing.toPixels([40, size]).map((pixels) => Math.round(10 * pixels) / 10);
      assert.ok(
        drawing.clipped.some(({ d }) => d.endsWith(`${x},${y}`)),
        name,
      );
      assert.ok(Math.abs(drawing.texts.find(({ text }) => text === name).y - y) < 12, name);
    }
  });

  it('have no mark that holds for only some of them', () => {
    assert.ok(!textsOf(figure).includes('Stable level'));
    assert.ok(textsOf(growth({ scenarios: 'Slow: r=0.1' })).includes('Stable level'));
  });

  it('are all in the CSV, with blanks where a run was not worked out', () => {
    const [headings, ...rows] = csvOf(chart.table)
      .trim()
      .split('\r\n')
      .map((line) => line.split(/,(?! )/));
    assert.deepEqual(headings.slice(2, 5), ['Population (Slow)', 'Population (Small)', 'Population (Short)']);
    const at = (time) => rows.find(([first]) => first === time).slice(1, 5);
    close(
      at('10').map(Number),
      [{ r: 0.2 }, { r: 0.1 }, { r: 0.2, K: 400 }, { r: 0.2 }].map((rates) => logistic(rates, 10)),
    );
    assert.deepEqual([at('20')[3], ...at('0.1').slice(0, 3)], ['', '', '', '']);
  });

  it('are all in the read-off, which marks a value that is read off the line', () => {
    const row = Array.from({ length: chart.table.length }).findIndex((_, i) => chart.table.row(i)[0] === 5.1);
    const [, , own, , , short] = chart.readOff.row(row);
    assert.deepEqual(
      [own, short],
      [`≈ ${Math.round(logistic({ r: 0.2 }, 5.1))}`, `${Math.round(logistic({ r: 0.2 }, 5.1))}`],
    );
  });

  it('share a log scale if one needs it', () => {
    const { drawing: both } = drawn(
      written('leslie-matrix', { matrix: '1.01', initial: '100', steps: '30', scenarios: 'Fast: matrix=2' }),
    );
    const heights = both.probe.points(30).map((pixel) => Math.exp(both.fromPixels(pixel)[1]));
    close(heights, [100 * 1.01 ** 30, 100 * 2 ** 30], 1e-6);
  });
});

it('values of b are dots on the one curve of growth against b', () => {
  const { drawing } = drawn(written('growth-vs-b', { scenarios: 'Weak: b=2% | Strong: b=5%' }));
  // Below b₁ growth is λ₁ = 3%.
  const [x, y] = drawing.toPixels([0.02, 0.03]);
  assert.ok(
    drawing.shapes.some(
      ({ d, fill }) => fill && d.startsWith(`M${Math.round(10 * (x - 4.5)) / 10},${Math.round(10 * y) / 10}`),
    ),
  );
  assert.ok(!drawing.panels);
});

describe('panels', () => {
  it('have the same axes', () => {
    const { panels } = drawn(growth({ panels: '', capacity: '400', scenarios: 'Big: capacity=3000 years=80' })).drawing;
    const ends = panels.map(({ box, fromPixels }) => [
      ...fromPixels([box.left, box.bottom]),
      ...fromPixels([box.right, box.top]),
    ]);
    close(ends[0], ends[1]);
    assert.ok(ends[0][2] === 80 && ends[0][3] >= 3000);
  });

  it('come unasked for pyramids, in shares if the countries differ', () => {
    const figure = written('population-pyramid', { country: 'Japan', scenarios: 'Chad' });
    assert.deepEqual([drawn(figure).drawing.panels.length, figure.valueOf('measure')], [2, 'shares']);
    assert.equal(written('population-pyramid', { country: 'Japan', scenarios: '1950' }).valueOf('measure'), 'counts');
  });

  it('shade the same number alike', () => {
    // Each cell of a matrix whose cells are all alike has the same elasticity: a quarter here, and all of it there.
    const { panels } = drawn(
      written('leslie-matrix', { matrix: '1 1; 1 1', view: 'elasticity', scenarios: 'One: matrix=2 0; 1 0' }),
    ).drawing;
    const [even, single] = panels.map(({ clipped }) =>
      Math.max(...clipped.flatMap(({ fill, opacity }) => (fill ? opacity : []))),
    );
    close(even / single, 1 / 4);
  });

  it('say so if their axes must differ', () => {
    const { notes } = outcomeOf(
      written('leslie-matrix', { preset: 'loggerhead', view: 'distribution', scenarios: 'Whale: preset=killer-whale' }),
    );
    assert.match(notes.join(), /their axes differ/);
  });
});

it('every eigenvalue is in its panel, however many panels share whatever width', () => {
  for (const count of [1, 3, 8])
    for (const width of [300, 768]) {
      const scenarios = Array.from({ length: count }, (_, i) => `matrix=${(i + 1) / 10}`).join('|');
      const { panels } = drawn(written('leslie-matrix', { matrix: '2', view: 'spectrum', scenarios }), width).drawing;
      const { box, toPixels } = panels[0];
      const [[right], [, top], [x, y]] = [
        [2, 0],
        [0, 2],
        [0, 0],
      ].map(toPixels);
      assert.ok(right < box.right && top > box.top, `${count} at ${width}`);
      close(right - x, y - top);
    }
});
