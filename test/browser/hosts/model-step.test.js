import { expect } from 'chai';
import { inside, mount, settled, takeWarnings } from '../support/mount.js';
import { enter, heard, keys, press } from './support/figures.js';
import { until } from './support/page.js';

const FIGURE = '<demo-transition id="fig" years="100"></demo-transition>';

async function stepsWith(figure, ...lists) {
  const holder = await mount(
    `<p>${lists.map((set) => `<model-step for="fig" set="${set}">so</model-step>`).join(' ')}</p>${figure}`,
  );
  await settled();
  return [holder.nextSibling, ...holder.children];
}

const phrase = (step) => inside(step, '[part=phrase]');
const isInForce = (step) => phrase(step).getAttribute('aria-pressed') === 'true';

describe('<model-step>', () => {
  it('eases the figure to its settings as one change, by keyboard, and shows when it is in force', async () => {
    const [figure, first, step] = await stepsWith(FIGURE, 'b=3.5%', 'b=5% view=rates');
    expect([first, step].map(isInForce)).to.deep.equal([true, false]);
    const [events, passed] = [heard(figure, 'change'), []];
    figure.addEventListener('input', () => passed.push(figure.b));
    phrase(step).focus();
    await keys('Space');
    await until(() => events.length);
    await settled();
    expect([figure.b, figure.view, events.length]).to.deep.equal([0.05, 'rates', 1]);
    expect(new Set(passed).size).to.be.above(10);
    expect(passed).to.deep.equal([...passed].sort((a, b) => a - b));
    expect([first, step].map(isInForce)).to.deep.equal([false, true]);

    await enter(figure, 'b', '4.9');
    await until(() => !isInForce(step));
    await press(figure, 'Reset');
    await until(() => isInForce(first));
  });

  it('ends in the same place if the next is pressed at once', async () => {
    const [figure, one, other] = await stepsWith(FIGURE, 'b=5% c=10%', 'b=2%');
    phrase(one).click();
    phrase(other).click();
    await until(() => isInForce(other));
    expect([figure.b, figure.c]).to.deep.equal([0.02, 0.1]);
  });

  it('ticks no task on its way', async () => {
    const [figure, step] = await stepsWith(
      `${FIGURE}<model-task for="fig" name="b" min="4%" max="4.5%"></model-task>`,
      'b=5%',
    );
    phrase(step).click();
    await until(() => isInForce(step));
    await settled();
    expect(figure.nextSibling.done).to.equal(false);
  });

  it('takes a matrix, and an empty value for the author’s own', async () => {
    const [figure, golden, back] = await stepsWith(
      '<leslie-matrix id="fig" matrix="1 4; 0.5 0"></leslie-matrix>',
      'matrix=1 1; 1 0 steps=30',
      'matrix=',
    );
    phrase(golden).click();
    await until(() => isInForce(golden));
    expect(figure.results.lambda).to.be.closeTo((1 + Math.sqrt(5)) / 2, 1e-9);
    phrase(back).click();
    await until(() => isInForce(back));
    expect(figure.results.lambda).to.be.closeTo(2, 1e-9);
  });

  for (const [set, reason] of Object.entries({
    'bb=5%': /“bb” is not known here.* b, /,
    'b=lots': /b: “lots” is not a number/,
    'view=sharse': /view: “sharse”/,
    'src=x.csv': /“src” is not known here/,
    '5%': /needs a name, an equals sign/,
    '': /needs some settings/,
  }))
    it(`says in the page why set="${set}" cannot be taken`, async () => {
      const [, step] = await stepsWith(FIGURE, set);
      expect([phrase(step), step.textContent]).to.deep.equal([null, 'so']);
      expect(inside(step, '[part=error]').textContent).to.match(reason);
      expect(takeWarnings().join()).to.match(reason);
    });

  it('says that its figure is missing', async () => {
    const [, step] = await stepsWith('', 'b=5%');
    expect(inside(step, '[part=error]').textContent).to.match(/no figure has the id “fig”/);
    takeWarnings();
  });

  it('leaves the figure as it was where the model refuses, and says what has no effect', async () => {
    const [figure, step] = await stepsWith(FIGURE, 'b=5% a2=19%');
    phrase(step).click();
    await until(() => inside(step, '[part=error]'));
    expect([figure.b, figure.error]).to.deep.equal([0.035, null]);
    figure.parentNode.remove();

    const [, idle] = await stepsWith('<population-growth id="fig"></population-growth>', 'view=cobweb');
    phrase(idle).click();
    expect((await until(() => inside(idle, '[part=error]'))).textContent).to.match(/“cobweb” has nothing to show/);
  });
});
