// What lessons need of every element, found by their folders.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { estimatedFont } from '../../../dist/esm/charts/estimated-font.js';
import { namedValue } from '../../../dist/esm/figure/named-value.js';
import { valuesLine } from '../../../dist/esm/figure/notes.js';
import { notesOf } from '../../../dist/esm/figure/sharing/notes.js';
import { attributeFor } from '../../../dist/esm/figure/parameter.js';
import { resultText } from '../../../dist/esm/figure/results.js';
import { drawView, sentenceOf } from '../../../dist/esm/figure/views.js';
import { writeNumber } from '../../../dist/esm/input/number.js';
import { answerTo, isFaulty } from '../../../dist/esm/lessons/exercises.js';
import { LessonFigure } from '../../../dist/esm/lessons/lesson-figure.js';
import { mark } from '../../../dist/esm/lessons/marking.js';
import { withholding } from '../../../dist/esm/lessons/withholding.js';
import { readPage, render } from '../../../dist/esm/node/server.js';
import { SPECIMENS } from '../../specimens.js';
import { afterReader, controlsOf, figureOf, resultsIn, withFile } from '../promises/figures.js';

const askable = ({ results }) => Object.keys(results).filter((name) => results[name].unit);

/** All the words that a view puts before a reader, but for the numbers on its axes. */
function wordsOf(figure) {
  const { definition, scene } = figure;
  const { drawing, view } = drawView(figure, scene, { width: 640, font: estimatedFont(13) });
  const { left, bottom } = drawing.box;
  const equations = definition.views[view].equations?.(scene) ?? [];
  return [
    sentenceOf(figure, scene),
    ...drawing.texts.flatMap(({ text, x, y }) => (x < left || y > bottom ? [] : text)),
    ...equations.map(({ formula }) => formula),
    ...askable(definition).map((name) => resultText(name, definition.results[name], scene, 'amount')),
    ...notesOf(figure, scene, view).slice(1),
  ].join(' | ');
}

const has = (text, number) => new RegExp(`(^|[^\\d.,])${number.replaceAll('.', '\\.')}(?![.,]?\\d)`).test(text);

/** A short number, such as 3%, may be another's by chance; and a year is in the credit. */
const isTelling = (text, value) =>
  typeof value === 'number' && text.replace(/^[−0.]+|\D/g, '').length >= 3 && !/^\d{4}$/.test(text);

describe('a figure withholds what is asked, in every view', () => {
  for (const specimen of SPECIMENS.filter(({ attributes, table }) => !attributes.preset && !table))
    it(specimen.name, () => {
      const open = figureOf(specimen);
      let found = 0;
      for (const name of askable(figureOf(specimen).definition)) {
        const { text, value } = namedValue(open, name).value;
        const asked = figureOf({ ...specimen, withhold: withholding([{ name }]) });
        assert.deepEqual([namedValue(asked, name).value.text, resultsIn(asked)], ['?', resultsIn(open)]);
        if (!isTelling(text, value)) continue;
        for (const view of Object.keys(specimen.definition.views)) {
          found += has(wordsOf(open.after({ view })), text);
          assert.ok(
            !has(wordsOf(asked.after({ view })), text),
            `${name}, ${text}, in ${view}: ${wordsOf(asked.after({ view }))}`,
          );
        }
      }
      assert.ok(found > 0, 'with no question, the same search finds it');
    });

  for (const specimen of SPECIMENS.filter(({ attributes, table }) => !attributes.preset && !table))
    it(`${specimen.name}, after the reader has moved a slider`, () => {
      const open = figureOf(specimen);
      const sliders = controlsOf(open).filter(({ slider, value }) => slider && typeof value === 'number');
      for (const name of askable(figureOf(specimen).definition)) {
        const { text, value } = namedValue(open, name).value;
        if (!isTelling(text, value)) continue;
        const asked = figureOf({ ...specimen, withhold: withholding([{ name }]) });
        for (const { name: moved, slider } of sliders.slice(0, 2)) {
          const after = afterReader(asked, { [moved]: writeNumber(slider[0] + 5 * slider[2]) });
          if (after.scene) assert.ok(!has(wordsOf(after), text), `${name}, ${text}, after ${moved}: ${wordsOf(after)}`);
        }
      }
    });

  const named = (tag) => SPECIMENS.find(({ name }) => name === `<${tag}>`);

  it('where it stands under another name', () => {
    const readout = (withhold) => namedValue(figureOf({ ...named('population-pyramid'), withhold }), 'finalPopulation');
    const { definition, scene } = figureOf(named('population-pyramid'));
    const [, last] = definition.timeline(scene.solution).range;
    assert.match(readout(withholding([{ name: 'medianAge' }])).value.text, /\d/);
    assert.equal(readout(withholding([{ name: 'population', set: `year=${last}` }])).value.text, '?');
  });

  it('in the whole of a printed column', () => {
    const cellsAt = (age, withhold) => {
      const figure = figureOf({ ...named('life-table'), withhold }).after({ view: 'table', age });
      return drawView(figure, figure.scene, { width: 640, font: estimatedFont(13) }).drawing.texts.map(
        ({ text }) => text,
      );
    };
    const rows = cellsAt('25').filter((text) => /^\d+\.\d\d$/.test(text));
    assert.ok(rows.length > 10);
    const asked = cellsAt('25', withholding([{ name: 'remainingYears' }]));
    assert.deepEqual(
      asked.filter((text) => text === '?' || rows.includes(text)),
      rows.map(() => '?'),
    );
  });

  const STOCK = { definition: SPECIMENS.find(({ name }) => name === '<population-growth>').definition };
  const stock = (name, attributes) =>
    figureOf({
      ...STOCK,
      attributes: { r: '0.4', capacity: '800', ...attributes },
      withhold: name && withholding([{ name }]),
    });
  const drawn = (figure) => drawView(figure, figure.scene, { width: 640, font: estimatedFont(13) });

  it('under a slider, as a band, and in the one column that has it', () => {
    const seen = (name) => [
      controlsOf(stock(name)).find((one) => one.name === 'quota').marks,
      drawn(stock(name, { view: 'bifurcation' })).drawing.texts.some(({ text }) => text === 'Collapse'),
      drawn(stock(name, { view: 'rate', quota: '20' })).chart.table.row(0),
    ];
    assert.deepEqual(seen(), [{ Collapse: 80 }, true, [0, 0, 20]]);
    assert.deepEqual(seen('maximum-yield'), [{ Collapse: null }, false, [0, '?', 20]]);
  });

  it('with its control, if it is a parameter', () => {
    const figure = stock('capacity', { controls: 'all' });
    assert.ok(!controlsOf(figure).some(({ name }) => name === 'capacity'));
    assert.doesNotMatch(valuesLine(figure), /800/);
  });

  it('in a still picture, and in the other figures of its group', async () => {
    const page = (question) =>
      `<growth-vs-b id="a" group="g"></growth-vs-b><demo-transition group="g"></demo-transition>${question}`;
    const QUESTION = '<model-question for="a" name="growthRate"></model-question>';
    assert.match((await render(page(''))).html, /1\.57/);
    assert.doesNotMatch((await render(page(QUESTION))).html.replace(/ d="[^"]*"/g, ''), /1\.57/);
    assert.match((await readPage(page(QUESTION)))[1].sentence, /Held back.*Long-run growth/);
  });
});

describe('the value as a figure shows it is a right answer', () => {
  for (const specimen of SPECIMENS)
    it(specimen.name, () => {
      const lesson = new LessonFigure(figureOf(specimen));
      for (const name of askable(figureOf(specimen).definition)) {
        const answer = answerTo({ name }, lesson, ',');
        if (isFaulty(answer)) assert.equal(lesson.value(name).text, '–', name);
        else if (answer.choices)
          assert.ok(answer.choices.length > 1 && answer.choices.some(([word]) => word === answer.value), name);
        else if (/^[−\d]/.test(answer.text) && !answer.text.includes('×'))
          assert.equal(mark(answer.text, answer.wanted, 'en'), true, `${name} ${answer.text}`);
      }
    });
});

describe('`only` allows the control that it names, and no other', () => {
  for (const specimen of SPECIMENS)
    it(specimen.name, () => {
      const first = figureOf(specimen);
      const authors = new LessonFigure(first);
      const [watched] = askable(figureOf(specimen).definition);
      const sliders = controlsOf(first).filter(
        ({ slider, value, parameter }) => slider && typeof value === 'number' && !parameter.role,
      );
      for (const { name, value, slider } of sliders) {
        const moved = afterReader(first, { [name]: writeNumber(value + (value < slider[1] ? 1 : -1) * slider[2]) });
        if (!moved.scene) continue;
        const lesson = new LessonFigure(moved, () => authors);
        assert.deepEqual(lesson.changesBeyond(attributeFor(name), watched), [], name);
        const other = [...sliders, ...controlsOf(first)].find(
          (one) => one.name !== name && !one.parameter.replaces?.includes(name),
        );
        const named = lesson.changesBeyond(other.name, watched).filter(({ label }) => label);
        assert.deepEqual(
          named.map((change) => change.name),
          [name],
        );
        assert.deepEqual(
          lesson.settings.map(([attribute]) => attribute),
          [attributeFor(name)],
        );
      }
    });

  const pyramid = figureOf(SPECIMENS.find(({ name }) => name === '<population-pyramid>'));
  const beyond = (figure, watched) =>
    new LessonFigure(figure, () => new LessonFigure(pyramid)).changesBeyond('tfr', watched).map(({ name }) => name);

  it('lets the reader look at another year, unless that moves the value', () => {
    const later = afterReader(pyramid, { year: '2000' });
    assert.deepEqual([beyond(later, 'finalPopulation'), beyond(later, 'population')], [[], ['year']]);
  });

  it('counts a file of the reader’s own', () => {
    assert.deepEqual(beyond(withFile(pyramid, 'age,population\n0,5\n5,4'), 'population'), ['src']);
  });
});
