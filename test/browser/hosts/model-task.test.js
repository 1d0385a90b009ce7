import { expect } from 'chai';
import { inside, mount, settled, takeWarnings } from '../support/mount.js';
import { enter, heard, press } from './support/figures.js';
import { openPage, scriptFor, until } from './support/page.js';

// With the paper's rates, b₁ is 3% and b₂ 3.94%. Between them, growth is 0.003/b − 7%.
const FIGURE = '<growth-vs-b id="fig"></growth-vs-b>';

async function taskWith(attributes, figure = FIGURE, content = 'Do it.') {
  const task = await mount(`<model-task for="fig" ${attributes}>${content}</model-task>${figure}`);
  await settled();
  return [task, task.nextSibling];
}

async function isDoneAfter(task, figure, field, text) {
  await enter(figure, field, text);
  await task.updateComplete;
  return task.done;
}

describe('<model-task>', () => {
  it('ticks itself once, within its limits, and stays ticked', async () => {
    const [task, figure] = await taskWith('name="growth-rate" min="0.9%" max="1.1%"');
    const events = heard(task.parentNode, 'complete');
    expect(inside(task, '[part=status]').textContent).to.match(/Not done yet.*1\.57%/s);
    expect(await isDoneAfter(task, figure, 'b', '3.7')).to.equal(false);
    expect(await isDoneAfter(task, figure, 'b', '3.8')).to.equal(false);
    expect(await isDoneAfter(task, figure, 'b', '3.75')).to.equal(true);
    expect(inside(task, '[role=status]').textContent).to.equal('Done');
    await press(figure, 'Reset');
    await task.updateComplete;
    expect(inside(task, '[part=status]').textContent).to.match(/Done.*: now 1\.57%/s);
    expect(await isDoneAfter(task, figure, 'b', '3.76')).to.equal(true);
    expect([events, task.hasAttribute('done')]).to.deep.equal([['complete'], true]);
  });

  const GOALS = [
    ['name="regime" equals="Complete"', '3.9', '4'],
    ['name="b" min="5%"', '4.99', '5'],
    ['name="b" max="0.02"', '2.01', '2'],
    ['name="b" equals="1%"', '1.01', '1'],
    ['name="b" min="4,5 %" lang="de"', '4.4', '4.5'],
  ];
  for (const [goal, short, enough] of GOALS)
    it(`judges ${goal}`, async () => {
      const [task, figure] = await taskWith(goal);
      expect([await isDoneAfter(task, figure, 'b', short), await isDoneAfter(task, figure, 'b', enough)]).to.deep.equal(
        [false, true],
      );
    });

  it('takes a result that does not exist for no number at all', async () => {
    const [task, figure] = await taskWith(
      'name="generationTime" max="1e9"',
      '<leslie-matrix id="fig" matrix="0 0; 0.5 0"></leslie-matrix>',
    );
    expect([figure.results.generationTime, task.done]).to.deep.equal([null, false]);
  });

  it('counts people as the figure shows them, from a table in thousands', async () => {
    const table = '<pre>Age,Population (thousands)\n0,5\n5,4\n10,1</pre>';
    const [task] = await taskWith(
      'name="population" min="9999" max="10001"',
      `<population-pyramid id="fig">${table}</population-pyramid>`,
    );
    expect(task.done).to.equal(true);
  });

  it('gives nothing for a slider that sweeps through, even in its group, and ticks where it rests', async () => {
    const [task, figure] = await taskWith(
      'name="regime" equals="none"',
      '<demo-transition id="fig" group="g"></demo-transition><growth-vs-b group="g"></growth-vs-b>',
    );
    const other = figure.nextSibling;
    other.scrollIntoView();
    const slider = await until(() => inside(other, '[type=range]'));
    const move = async (share) => {
      slider.value = share * slider.max;
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      await task.updateComplete;
    };
    await move(0.1);
    expect([figure.results.regime, task.done]).to.deep.equal(['none', false]);
    await move(0.9);
    slider.dispatchEvent(new Event('change', { bubbles: true }));
    await task.updateComplete;
    expect(task.done).to.equal(false);
    await move(0.1);
    await until(() => task.done);
  });

  it('can be ticked or cleared by a script, with no event', async () => {
    const [task] = await taskWith('name="b" min="5%"');
    const events = heard(task, 'complete');
    task.done = true;
    await task.updateComplete;
    task.done = false;
    await task.updateComplete;
    expect([events, task.done]).to.deep.equal([[], false]);
  });

  it('folds away a hint, and offers no answer where there is none', async () => {
    const [task] = await taskWith('name="b" min="5%"', FIGURE, 'Do it. <span slot="hint">Go right.</span>');
    const folds = [...task.shadowRoot.querySelectorAll('details')];
    expect(folds.map(({ hidden, open }) => [hidden, open])).to.deep.equal([
      [false, false],
      [true, false],
    ]);
    expect(task.lastChild.assignedSlot.parentNode).to.equal(folds[0]);
  });

  it('names what was changed beside `only`, and puts that back', async () => {
    const [task, figure] = await taskWith(
      'name="regime" equals="complete" only="b"',
      FIGURE.replace('>', ' controls="all">'),
    );
    // More births in small families bring b₂ under 3.5%.
    expect(await isDoneAfter(task, figure, 'a2', '6')).to.equal(false);
    expect(figure.results.regime).to.equal('complete');
    expect(await isDoneAfter(task, figure, 'b', '5')).to.equal(false);
    expect(inside(task, '[part=remark]').textContent).to.match(/Not to be changed.*a₂/);
    await press(task, 'Put back');
    await until(() => task.done);
    expect([figure.a2, figure.b]).to.deep.equal([0.04, 0.05]);
  });

  it('takes any edit of a matrix for `only="matrix"`, though the editor restates more', async () => {
    for (const attributes of ['', 'preset="loggerhead"', 'matrix="1 1; 1 0"']) {
      const [task, figure] = await taskWith(
        'name="lambda" min="3" only="matrix"',
        `<leslie-matrix id="fig" controls="matrix" ${attributes}></leslie-matrix>`,
      );
      expect(await isDoneAfter(task, figure, inside(figure, '.matrix td input'), '4'), attributes).to.equal(true);
      task.parentNode.remove();
    }
  });

  it('names a range of `also` that does not hold, and counts a list by its total', async () => {
    const [task, figure] = await taskWith(
      'name="stableEquivalent" max="60" also="initial: 100..; converges: yes"',
      '<leslie-matrix id="fig" preset="fortin" controls="initial"></leslie-matrix>',
    );
    expect(await isDoneAfter(task, figure, 'initial', '1 10')).to.equal(false);
    expect(inside(task, '[part=remark]').textContent).to.match(/at least 100\. It is now 11\./);
    expect(await isDoneAfter(task, figure, 'initial', '0 100')).to.equal(true);
  });

  it('judges a path by where it ends', async () => {
    const [task, figure] = await taskWith(
      'name="tfr" max="1.5"',
      '<population-pyramid id="fig" tfr="2025: 1; 2060: 2"></population-pyramid>',
    );
    expect([task.done, inside(task, '[part=error]')]).to.deep.equal([false, null]);
    figure.tfr = '2025: 5; 2060: 1.4';
    await until(() => task.done);
  });

  it('watches the figure before it, where the same embed code has been pasted twice', async () => {
    const pasted = (b) =>
      `<growth-vs-b id="twice" b="${b}"></growth-vs-b><model-task for="twice" name="b" min="5%"></model-task>`;
    const first = await mount(pasted('6%') + pasted('1%'));
    expect([...first.parentNode.querySelectorAll('model-task')].map(({ done }) => done)).to.deep.equal([true, false]);
  });

  const FAULTS = {
    'name="b" min="5%" only="bb"': /only: “bb” is not known here/,
    'name="b" min="5%" also="cc: 1.."': /no value called “cc”/,
    'name="b" min="5%" also="c 1.."': /needs a name, a colon and a range/,
    'name="b" min="5%" also="c: lots.."': /“lots” is not a number/,
    'name="grothRate" min="0"': /no value called “grothRate”/,
    'name="b"': /give min or max/,
    'name="b" min="1" equals="2"': /give min or max/,
    'name="regime" min="1"': /give min or max/,
    'name="b" min="lots"': /“lots” is not a number/,
    'name="b" min="5%" max="4%"': /min is above its max/,
    'name="regime" equals="total"': /is never “total”/,
  };
  for (const [goal, reason] of Object.entries(FAULTS))
    it(`says why ${goal} cannot be checked`, async () => {
      const [task] = await taskWith(goal);
      expect(inside(task, '[part=error]').textContent).to.match(reason);
      expect(takeWarnings().join()).to.match(reason);
      expect(task.done).to.equal(false);
    });

  it('says that its figure is missing, until one comes', async () => {
    const [task] = await taskWith('name="b" min="3%"', '');
    expect(takeWarnings().join()).to.match(/no figure has the id “fig”/);
    task.insertAdjacentHTML('afterend', FIGURE);
    await until(() => task.done && !inside(task, '[part=error]'));
  });

  it('works from its own script, before its figure’s, in the page’s language', async () => {
    const { one } = await openPage(`${scriptFor('model-task')}<div lang="fr">
      <model-task for="fig" name="b" min="3 %"></model-task>${FIGURE}</div>${scriptFor('growth-vs-b')}`);
    await until(() => inside(one('model-task'), '[role=status]')?.textContent === 'Réussi');
  });
});
