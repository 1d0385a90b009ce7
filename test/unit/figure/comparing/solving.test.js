// A scenario is the figure that its settings would give.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { figureFrom, outcomeOf } from '../../../../dist/esm/figure/work-out.js';
import { definition } from '../../../../dist/esm/elements/population-growth/definition.js';
import { withholding } from '../../../../dist/esm/lessons/withholding.js';
import { TABLES } from '../../../specimens.js';
import { afterReader, resultsIn, withFile } from '../../promises/figures.js';
import { close } from '../../support/close.js';
import { drawn, growth, logistic, namesOf, reopened, sentenceOf, textsOf, written } from './support.js';

const scenariosOf = (figure) => resultsIn(figure).scenarios.map(({ results }) => results);
const alone = (...given) => resultsIn(written(...given));

it('what a scenario does not name follows the reader, and what it names does not', () => {
  const first = growth({ r: '0.15', years: '20', scenarios: 'Slow: r=0.079 | Small: capacity=400' });
  const figure = afterReader(afterReader(first, { r: '0.2' }), { capacity: '800' });
  const [slow, small] = scenariosOf(figure);
  close(resultsIn(figure).finalSize, logistic({ r: 0.2, K: 800 }, 20));
  close(slow.finalSize, logistic({ r: 0.079, K: 800 }, 20));
  close(small.finalSize, logistic({ r: 0.2, K: 400 }, 20));
});

it('a figure without scenarios has no such result', () => {
  for (const attributes of [{}, { ylim: '0 5' }, { scenarios: ' | ' }])
    assert.ok(!('scenarios' in resultsIn(growth(attributes))));
});

it('a scenario that a slider does not affect is not solved again', () => {
  const solved = [];
  const counting = {
    ...definition,
    solve: (values, given) => (solved.push([values.r, values.capacity]), definition.solve(values, given)),
  };
  const figure = figureFrom(counting, { attributes: { scenarios: 'Slow: r=0.1 | Small: capacity=400' } });
  const moved = figure.after({ r: '0.4' });
  solved.length = 0;
  moved.after({ r: '0.5' });
  assert.deepEqual(solved, [
    [0.5, undefined],
    [0.5, 400],
  ]);
});

describe('a scenario is what its name says', () => {
  it('a country, beside another', () => {
    const figure = written('population-pyramid', { country: 'Japan', year: '2040', scenarios: 'Chad | Nigeria 1960' });
    assert.deepEqual(scenariosOf(figure), [
      alone('population-pyramid', { country: 'Chad', year: '2040' }),
      alone('population-pyramid', { country: 'Nigeria', year: '1960' }),
    ]);
    assert.deepEqual(namesOf(figure), ['Japan, 2040', 'Chad', 'Nigeria 1960']);
  });

  it('a country beside a model keeps its own rates, and says that it is of another year', () => {
    const figure = written('life-table', { 'life-expectancy': '30', scenarios: 'Japan' });
    assert.deepEqual(scenariosOf(figure), [alone('life-table', { country: 'Japan' })]);
    assert.equal(namesOf(figure)[1], 'Japan (2023)');
  });

  it('a country whose rates follow a change says so', () => {
    const { notes } = outcomeOf(written('critical-fertility', { country: 'Japan', beta: '3', scenarios: 'Chad' }));
    assert.match(notes.join(' '), /Japan and Chad: altered from the UN’s figures/);
  });

  it('a country beside a table', () => {
    assert.deepEqual(scenariosOf(growth({ scenarios: 'Chad' }, { table: TABLES.byYear })), [
      alone('population-growth', { country: 'Chad' }),
    ]);
  });

  it('an example, beside the author’s own matrix', () => {
    // Caswell (2001), example 5.1.
    close(
      scenariosOf(written('leslie-matrix', { matrix: '0 2; 0.3 0.5', scenarios: 'Whale: preset=killer-whale' }))[0]
        .lambda,
      1.02544,
      1e-5,
    );
  });

  it('a place in the author’s table', () => {
    const table =
      'site,year,count\nNorth,2000,10\nNorth,2001,20\nSouth,2000,10\nSouth,2001,30\nEast,2000,10\nEast,2001,40';
    const figure = growth({ model: 'exponential', where: 'North', scenarios: 'South | east' }, { table });
    close(
      scenariosOf(figure).map(({ r }) => r),
      [Math.log(3), Math.log(4)],
      1e-6,
    );
    assert.equal(namesOf(figure)[0], 'North');
  });

  it('a value beside the author’s own does not bring the built-in example back', () => {
    const [low] = scenariosOf(written('population-pyramid', { tfr: '5', scenarios: 'Low: tfr=2' }));
    assert.deepEqual(low, alone('population-pyramid', { tfr: '2' }));
  });
});

it('what comes along with a reader’s change leaves a scenario be, in the page and in its link', () => {
  const first = written('population-pyramid', { tfr: '5', year: '2060', scenarios: 'Low: tfr=2' });
  const figure = afterReader(first, { tfr: '4' });
  assert.ok(figure.values.startRates);
  for (const one of [figure, reopened(figure)]) assert.deepEqual(scenariosOf(one), scenariosOf(first));
});

it('a reader’s file is not refused for the author’s scenarios, and a copy shows the same', () => {
  const table = 'site,year,count\nNorth,2000,10\nNorth,2001,20\nSouth,2000,10\nSouth,2001,30';
  const figure = withFile(
    growth({ where: 'North', scenarios: 'There: where=South | Fast: r=0.9' }, { table }),
    TABLES.byYear,
  ).after({ where: '' });
  assert.match(outcomeOf(figure).warnings.join(), /“There” is not drawn/);
  assert.deepEqual(resultsIn(reopened(figure)).scenarios, resultsIn(figure).scenarios);
});

it('numbers in a list are read in the page’s language, and a copy has them in every language', () => {
  const figure = growth({ scenarios: 'Petit: capacity=1,500 initial=1', ylim: '0 1,500' }, { language: 'fr' });
  assert.equal(scenariosOf(figure)[0].capacity, 1.5);
  assert.deepEqual(figure.display.restated(), {
    scenarios: 'Petit: capacity=1.5 initial=1',
    kept: '',
    xlim: '',
    ylim: '0 1.5',
    annotations: '',
  });
});

describe('the figure’s own run', () => {
  const cases = [
    [{ r: '0.2', scenarios: 'A: r=0.1' }, ['r = 0.2', 'A']],
    [{ scenarios: 'A: r=0.1 | B: quota=5 initial=9' }, ['Current', 'A', 'B']],
    [{ scenarios: 'A: r=0.1 | Yours: | B: r=0.5' }, ['A', 'Yours', 'B']],
    [{ scenarios: 'A: r=0.1 | B: r=0.3' }, ['r = 0.3', 'A', 'B']],
    [{ scenarios: 'A: r=0.1 | B: r=0.3', controls: 'none' }, ['A', 'B']],
    [{ country: 'Chad', scenarios: 'Chad | Japan' }, ['Chad', 'Japan']],
  ];
  for (const [attributes, names] of cases)
    it(`${JSON.stringify(attributes)} gives ${names}`, () => assert.deepEqual(namesOf(growth(attributes)), names));
});

describe('the sentence', () => {
  it('names the highest and the lowest, and where the lines are furthest apart', () => {
    const gap = (time) => logistic({ r: 0.4 }, time) - logistic({ r: 0.1 }, time);
    const widest = Array.from({ length: 81 }, (_, i) => i / 2).reduce((best, time) =>
      gap(time) > gap(best) ? time : best,
    );
    const [end, fast, slow] = [
      logistic({ r: 0.1 }, 40),
      logistic({ r: 0.4 }, widest),
      logistic({ r: 0.1 }, widest),
    ].map(Math.round);
    assert.equal(
      sentenceOf(growth({ r: '0.2', scenarios: 'Slow: r=0.1 | Fast: r=0.4' })),
      `At the end: highest for “Fast” (1,000), lowest for “Slow” (${end}). The lines are furthest apart after ${widest} years: ${fast} for “Fast”, and ${slow} for “Slow”.`,
    );
  });

  it('keeps to the part that is in view', () => {
    assert.equal(
      sentenceOf(growth({ r: '0.2', xlim: '0 5', scenarios: 'Fast: r=0.4' })),
      `The lines are furthest apart after 5 years: ${Math.round(logistic({ r: 0.4 }, 5))} for “Fast”, and ${Math.round(logistic({ r: 0.2 }, 5))} for “r = 0.2”.`,
    );
  });

  it('gives the paper’s three regimes', () => {
    assert.equal(
      sentenceOf(
        written('demo-transition', { panels: '', controls: 'none', scenarios: 'a: b=2.5% | b: b=3.5% | c: b=5%' }),
      ),
      'Transition: none for “a”; partial for “b”; complete for “c”.',
    );
  });

  it('does not rank by a result that some run lacks', () => {
    assert.doesNotMatch(
      sentenceOf(growth({ view: 'rate', scenarios: 'Free: model=exponential | Slow: r=0.1' })),
      /yield/,
    );
  });

  it('says so if the runs are alike', () => {
    assert.match(sentenceOf(growth({ scenarios: 'Same: r=0.3' })), /for all\. The lines lie on one another\.$/);
  });
});

it('a scenario does not give away a question’s answer', () => {
  const withhold = withholding([{ name: 'finalSize' }]);
  const figure = growth({ r: '0.1', scenarios: 'Twin: r=0.1001 | Slow: r=0.01' }, { withhold });
  const { chart } = drawn(figure);
  const [cells, readOff] = [chart.table, chart.readOff].map((table) => table.row(table.length - 1));
  const { svg } = outcomeOf(figure);
  assert.equal(Math.round(logistic({ r: 0.1 }, 40)), 742);
  assert.doesNotMatch(
    [...cells, ...readOff, ...textsOf(figure), svg.replace(/<[^>]*>/g, ' ')].join(' '),
    /\b74[123]\b/,
  );
  assert.equal(readOff.at(-1), logistic({ r: 0.01 }, 40).toPrecision(3));
});

it('a blank takes away an example’s value too', () => {
  const figure = growth({ preset: 'overfishing', scenarios: 'No harvest: quota=' });
  const [unharvested] = scenariosOf(figure);
  close(unharvested.finalSize, alone('population-growth', { preset: 'overfishing', quota: '0' }).finalSize);
  assert.ok(unharvested.finalSize > resultsIn(figure).finalSize + 100);
});

it('a heading stands for its column of the author’s table', () => {
  const table = 'year,North,South\n2000,10,100\n2001,20,110\n2002,40,121';
  const figure = growth({ model: 'exponential', columns: 'population: North', scenarios: 'South' }, { table });
  assert.deepEqual(namesOf(reopened(figure)), ['North', 'South']);
  close(scenariosOf(figure)[0].finalSize, 121, 1e-6);
});

it('matrices with steps of different lengths are compared by the year', () => {
  const figure = written('leslie-matrix', {
    matrix: '2',
    'step-years': '5',
    steps: '10',
    scenarios: 'Yearly: matrix=1.5 step-years=1',
  });
  assert.match(sentenceOf(figure), /highest for “Yearly” \(40\.5.*after 10 years: 5,767 for “Yearly”, and 400 /);
  assert.match(outcomeOf(figure).notes.join(), /“Yearly”: λ is for a step of 1\syear/);
});

it('a line that stops short is named where it stops', () => {
  const { drawing } = drawn(growth({ years: '100', scenarios: 'Brief: r=0.1 years=20 | Slow: r=0.05' }));
  const [brief, slow] = ['Brief', 'Slow'].map((name) => drawing.texts.find(({ text }) => text === name));
  const [x, y] = drawing.toPixels([20, logistic({ r: 0.1 }, 20)]);
  assert.ok(Math.hypot(brief.x - x, brief.y - y) < 30);
  assert.ok(slow.x > drawing.box.right);
});

it('no two runs have one name, and no name says a thing twice', () => {
  const pyramid = { country: 'Japan', view: 'dependency', scenarios: 'Young: preset=chad | Nigeria' };
  assert.equal(namesOf(written('population-pyramid', pyramid))[0], 'Japan');
  assert.deepEqual(namesOf(growth({ r: '0.2', scenarios: 'r = 0.2: r=0.2' })), ['Current', 'r = 0.2']);
  const life = written('life-table', { country: 'Chad', year: '1970', kept: 'Model: life-expectancy=35' });
  assert.equal(namesOf(life)[1], 'Model');
});

it('the run at replacement, which a slider need not solve again, is that of a figure written anew', () => {
  for (const initial of ['young', 'stable']) {
    const first = written('critical-fertility', { initial, beta: '2' });
    first.scene.solution.atReplacement();
    for (const changes of [{ beta: '5' }, { beta: '4', lifeExpectancy: '40' }]) {
      const anew = written('critical-fertility', {
        initial,
        ...(changes.lifeExpectancy && { 'life-expectancy': '40' }),
        beta: changes.beta,
      });
      assert.deepEqual(first.after(changes).scene.solution.atReplacement(), anew.scene.solution.atReplacement());
    }
  }
});
