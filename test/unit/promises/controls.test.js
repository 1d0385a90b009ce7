// A control moves one thing, from where it stands. What only a page can show of this is in test/pages/promises.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { settingOf, shownText } from '../../../dist/esm/figure/settings.js';
import { outcomeOf } from '../../../dist/esm/figure/work-out.js';
import { definitions } from '../../../dist/esm/generated/definitions.js';
import { writePath } from '../../../dist/esm/input/path.js';
import { SPECIMENS } from '../../specimens.js';
import { PLACES, totalOf } from '../countries/made-up.js';
import { afterReader, controlsOf, figureOf, resultsIn } from './figures.js';

/** These go in jumps, or with the luck of a simulation. */
const JUMPS = /^(period|peakYear|risk|riskError|lyapunovExponent|stochasticGrowthRate)$/;

const numbersIn = (figure) =>
  Object.entries(resultsIn(figure)).filter(([name, value]) => typeof value === 'number' && !JUMPS.test(name));

/** For a slider, and for each point of a path: its text so many steps from where it stands. */
function stepsOf({ value, slider: [from, to, step] }) {
  const moved = (number, steps) =>
    Number((number + (number > (from + to) / 2 ? -steps : steps) * step).toPrecision(12));
  if (typeof value === 'number') return Number.isFinite(value) ? [(steps) => String(moved(value, steps))] : [];
  return value.map((_, i) => (steps) => writePath(value.with(i, [value[i][0], moved(value[i][1], steps)])));
}

const slidersOf = (figure) =>
  controlsOf(figure).filter(
    ({ slider, parameter, value }) =>
      slider &&
      !parameter.role &&
      parameter.unit !== 'year' &&
      parameter.editor !== 'span' &&
      !/^\d.* /.test(String(value)),
  );

/** What is shown of another control may follow only if it is fitted, or is a sum of the one that was moved. */
const mayFollow = ({ scene }, name) => scene.solution.fitted?.includes(name) || name === 'matrix';

describe('a control moves one thing, from where it stands', () => {
  for (const specimen of SPECIMENS)
    it(specimen.name, () => {
      const figure = figureOf(specimen);
      const before = Object.fromEntries(numbersIn(figure));
      const isCount = (result) => figure.definition.results[result].unit === 'count';
      for (const setting of slidersOf(figure))
        for (const textAt of stepsOf(setting)) {
          const { name } = setting;
          const [one, two] = [1, 2].map((steps) => afterReader(figure, { [name]: textAt(steps) }));
          const about = `${name}="${textAt(1)}"`;
          assert.equal(one.checkedError ?? two.checkedError, undefined, about);

          // The first step must be like the second. One that swaps a curve or a pattern for another is not.
          // But a cycle swings from each year to the next, and migration bends where emigrants run short.
          const isSmooth = name !== 'years' && resultsIn(two).unmetEmigration === before.unmetEmigration;
          for (const [result, value] of isSmooth ? numbersIn(one) : []) {
            const [first, second] = [value - before[result], resultsIn(two)[result] - value];
            const slack =
              0.75 * Math.abs(second) +
              2e-4 * Math.abs(value) +
              1e-6 * (isCount(result) ? Math.max(...Object.values(before)) : 1);
            assert.ok(
              !(Math.abs(first - second) > slack),
              `${about} moves ${result} by ${first}, and then by ${second}`,
            );
          }
          for (const other of controlsOf(figure).filter((each) => each.name !== name && !mayFollow(figure, each.name)))
            assert.equal(shownText(settingOf(one, other.name)), shownText(other), `${about} moves ${other.name}`);
        }
    });
});

const written = (tag, attributes) => figureOf({ definition: definitions.find((one) => one.tag === tag), attributes });
const pyramid = (attributes) => written('population-pyramid', attributes);
const finalOf = (figure) => resultsIn(figure).finalPopulation;

describe('a path on a country', () => {
  const nigeria = pyramid({ country: 'Nigeria' });

  for (const name of ['tfr', 'lifeExpectancy'])
    it(`departs from the UN’s curve of ${name}, and only after the point before the one that is moved`, () => {
      const path = nigeria.valueOf(name);
      const lowered = afterReader(nigeria, { [name]: writePath(path.with(2, [2100, path[2][1] - 0.1])) });
      const in2050 = resultsIn(lowered.after({ year: '2050' })).population;
      assert.ok(Math.abs(in2050 / totalOf(PLACES.nigeria, 2050) - 1) < 1e-6);
      assert.ok(finalOf(lowered) < totalOf(PLACES.nigeria, 2100) && finalOf(lowered) > 0.97 * finalOf(nigeria));
    });

  it('goes straight if it is the author’s, in the reader’s hands too', () => {
    const moved = afterReader(pyramid({ country: 'Nigeria', tfr: '2025: 2; 2100: 2' }), { tfr: '2025: 3; 2100: 3' });
    assert.equal(finalOf(moved), finalOf(pyramid({ country: 'Nigeria', tfr: '3' })));
  });

  it('is level if it is made from a number', () => {
    const number = afterReader(afterReader(nigeria, { tfr: '2025: 4; 2100: 2' }), { tfr: '3' });
    assert.equal(finalOf(afterReader(number, { tfr: '2025: 3; 2060: 3' })), finalOf(number));
  });
});

describe('a model pyramid', () => {
  it('keeps its years and its first people when its rates change, and so shows momentum', () => {
    const young = pyramid({ tfr: '2025: 5; 2060: 2', 'life-expectancy': '70', year: '2060' });
    const changed = afterReader(afterReader(young, { tfr: '2.1' }), { lifeExpectancy: '80' });
    const [was, is] = [young, changed].map((figure) => resultsIn(figure.after({ year: '2025' })));
    assert.deepEqual([is.medianAge, is.population, changed.valueOf('endYear')], [was.medianAge, was.population, 2110]);
    assert.ok(is.finalPopulation > 1.3 * is.population);
  });

  it('is reshaped while it shows the stable population of constant rates', () => {
    assert.deepEqual(resultsIn(afterReader(pyramid({ tfr: '5' }), { tfr: '2' })), resultsIn(pyramid({ tfr: '2' })));
  });
});

it('an outline is drawn beside a second country', () => {
  const beside = pyramid({ country: 'Japan', against: 'Chad' });
  const keys = (figure) => ['Chad, scaled', '>1950<'].map((text) => outcomeOf(figure).svg.includes(text));
  assert.deepEqual([beside.valueOf('outline'), keys(beside)], ['none', [true, false]]);
  assert.deepEqual(keys(afterReader(beside, { outline: 'start' })), [true, true]);
});

it('choosing the sex that is compared with has the two change places', () => {
  const women = written('life-table', { preset: 'japan', against: 'male' });
  assert.equal(resultsIn(afterReader(women, { sex: 'male' })).difference, -resultsIn(women).difference);
});
