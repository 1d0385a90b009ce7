// A scenario that an author keeps with one press stays the figure that it was, whatever they make of the figure next.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { presentAsScenario, settingsToHold } from '../../../../dist/esm/figure/scenarios/authoring.js';
import { writeEntries } from '../../../../dist/esm/figure/scenarios/list.js';
import { outcomeOf } from '../../../../dist/esm/figure/work-out.js';
import { definitions } from '../../../../dist/esm/generated/definitions.js';
import { SPECIMENS } from '../../../specimens.js';
import { figureOf, resultsIn } from '../../promises/figures.js';
import { written } from './support.js';

const numbersOf = (results) => ({ ...results, scenarios: undefined });
const entryOf = (figure) => presentAsScenario(figure).entry;

describe('as it is kept', () => {
  for (const specimen of SPECIMENS)
    it(specimen.name, () => {
      const first = figureOf(specimen);
      const scenarios = writeEntries([{ ...entryOf(first), label: 'Kept' }]);
      const figure = figureOf({ ...specimen, attributes: { ...specimen.attributes, scenarios } });
      assert.deepEqual(outcomeOf(figure).warnings, outcomeOf(first).warnings);
      assert.deepEqual(numbersOf(resultsIn(figure).scenarios[0].results), numbersOf(resultsIn(first)));
    });
});

function expectHeld(tag, before, after) {
  const first = written(tag, before);
  const scenarios = writeEntries([{ label: 'Kept', settings: settingsToHold(first, new Map(Object.entries(after))) }]);
  const figure = written(tag, { ...after, scenarios });
  const said = JSON.stringify([before, after, scenarios, outcomeOf(figure).error]);
  assert.deepEqual(numbersOf(resultsIn(figure)?.scenarios[0].results), numbersOf(resultsIn(first)), said);
}

it('through a change of a value that was not in view, of the model, or of the country', () => {
  const cases = [
    ['population-growth', {}, { effort: '20%' }],
    ['population-growth', { preset: 'us-census' }, { preset: 'us-census', model: 'exponential' }],
    ['population-growth', { preset: 'overfishing' }, { preset: 'overfishing', quota: '5' }],
    ['population-pyramid', {}, { country: 'Japan' }],
    ['population-pyramid', { country: 'Chad' }, { country: 'Japan', tfr: '3', year: '2060' }],
    ['life-table', {}, { country: 'Chad', year: '1970' }],
    ['life-table', { country: 'Japan' }, { country: 'Chad', year: '1970', sex: 'male' }],
    ['leslie-matrix', { matrix: '0 2; 0.3 0.5' }, { country: 'Chad' }],
    ['leslie-matrix', { country: 'Chad' }, { matrix: '0 2; 0.3 0.5' }],
  ];
  for (const one of cases) expectHeld(...one);
});

describe('through a change from any example to any other', () => {
  for (const { tag, presets } of definitions)
    it(tag, () => {
      const all = [{}, ...Object.keys(presets).map((preset) => ({ preset }))];
      for (const before of all) for (const after of all) expectHeld(tag, before, after);
    });
});

it('is not named by a value that is fitted', () => {
  assert.doesNotMatch(entryOf(written('population-growth', { preset: 'us-census', kept: 'x:' })).label, /r =/);
});
