import { expect } from 'chai';
import { allInside, inside, mount, settled, takeWarnings } from '../support/mount.js';
import { copied, enter, heard, keys, press, sentence } from './support/figures.js';
import { openPage, scriptFor, until } from './support/page.js';

// The most that can be taken is rK/4, which is 80.
const STOCK = '<population-growth id="fig" r="0.4" capacity="800" view="rate"></population-growth>';

async function questionWith(attributes, figure = STOCK, content = 'Which?') {
  const question = await mount(`<model-question for="fig" ${attributes}>${content}</model-question>${figure}`);
  await settled();
  return [question, question.nextSibling];
}

/** Gives what the reader is told. */
async function answer(question, text) {
  inside(question, '[type=text]').value = text;
  inside(question, 'form button').click();
  await settled();
  await settled();
  return question.done ? 'done' : inside(question, '[part=remark]').textContent;
}

const readouts = (figure) => allInside(figure, '[part=readouts] dd').map(({ textContent }) => textContent);

describe('<model-question>', () => {
  it('has its value withheld until it is answered, by keyboard', async () => {
    const [question, figure] = await questionWith(
      'name="maximumYield" within="2%"',
      `${STOCK}<model-value for="fig" name="maximumYield"></model-value>`,
    );
    const events = heard(question.parentNode, 'complete');
    const shown = () => [
      readouts(figure)[1],
      /\b80\b/.test(sentence(figure)),
      !!inside(figure, '.thresholds text'),
      inside(figure.nextSibling, '[part=value]').textContent,
    ];
    expect(shown()).to.deep.equal(['?', false, false, '?']);
    expect(figure.results.maximumYield).to.be.closeTo(80, 1e-9);
    expect(await answer(question, '82')).to.match(/not it/);

    inside(question, '[type=text]').focus();
    inside(question, '[type=text]').select();
    await keys('8', '1', 'Enter');
    await until(() => shown()[0] !== '?');
    await settled();
    expect(shown()).to.deep.equal(['80', true, true, '80']);
    expect([events, question.hasAttribute('done')]).to.deep.equal([['complete'], true]);
    expect(question.shadowRoot.activeElement).to.equal(inside(question, '[part=mark]'));
    expect(inside(question, '[part=status]').textContent).to.match(/Done.*yield: 80/s);
  });

  it('keeps it from the read-off and the table', async () => {
    const [, figure] = await questionWith('name="maximumYield"');
    inside(figure, '.chart').focus();
    await keys('End');
    expect(allInside(figure, '[part=read-off] dd').map(({ textContent }) => textContent)).to.deep.equal(['1,000', '?']);
    await press(figure, 'Data and sharing', 'Data table');
    expect(new Set(allInside(figure, 'tbody td').map(({ textContent }) => textContent))).to.deep.equal(new Set(['?']));
  });

  it('shows it once the answer is opened, and gives no tick for that', async () => {
    const [question, figure] = await questionWith(
      'name="maximumYield"',
      STOCK,
      'Which? <span slot="answer">A quarter.</span>',
    );
    const fold = inside(question, 'details:last-child');
    expect(fold.textContent).not.to.contain('80');
    fold.open = true;
    await until(() => readouts(figure)[1] === '80');
    expect([fold.textContent.includes('80'), question.done]).to.deep.equal([true, false]);
  });

  it('names a slip of unit', async () => {
    // λ = 0.003/b − 7%, which is 1% at b = 3.75%.
    const [question] = await questionWith('name="growthRate"', '<growth-vs-b id="fig" b="3.75%"></growth-vs-b>');
    expect(await answer(question, '1')).to.equal('The digits are right. Is it 1, or 1%?');
    expect(await answer(question, '1%')).to.equal('done');
  });

  it('is about the author’s values, whatever the reader moves', async () => {
    const [question, figure] = await questionWith('name="maximumYield"');
    await enter(figure, 'capacity', '100');
    expect(await answer(question, '10')).to.match(/as it is now, but the question is about other values/);
    expect(await answer(question, '80')).to.equal('done');
  });

  it('may be asked at other values, and as a word', async () => {
    const [question, figure] = await questionWith('name="regime" set="b=5%"', '<growth-vs-b id="fig"></growth-vs-b>');
    expect(sentence(figure)).not.to.match(/partial/i);
    const pick = async (word) => {
      inside(question, `[value=${word}]`).click();
      inside(question, 'form button').click();
      await settled();
      return question.done;
    };
    expect(allInside(question, '[type=radio]').map(({ value }) => value)).to.have.members([
      'none',
      'partial',
      'complete',
    ]);
    expect([await pick('none'), await pick('partial'), await pick('complete')]).to.deep.equal([false, false, true]);
  });

  it('withholds again when it is cleared, and not once it has gone', async () => {
    const [question, figure] = await questionWith('name="maximumYield"');
    await answer(question, '80');
    await press(question, 'Clear');
    await until(() => readouts(figure)[1] === '?');
    expect([question.done, inside(question, '[type=text]').value]).to.deep.equal([false, '']);
    question.remove();
    await until(() => readouts(figure)[1] === '80');
  });

  for (const [attributes, reason] of Object.entries({
    'name="maximumYeild"': /no value called “maximumYeild”\. Did you mean "maximumYield"/,
    'name="period"': /is not one number or word here/,
    'name="maximumYield" within="a bit"': /“a bit” is not a number/,
    'name="maximumYield" set="rr=2"': /set: “rr” is not known here/,
    'name="maximumYield" set="r=lots"': /r: “lots” is not a number/,
  }))
    it(`says why ${attributes} cannot be checked, and withholds nothing`, async () => {
      const [question, figure] = await questionWith(attributes);
      expect(inside(question, '[part=error]').textContent).to.match(reason);
      expect(takeWarnings().join()).to.match(reason);
      await until(() => readouts(figure)[1] === '80');
    });

  it('works from its own script, in the page’s language', async () => {
    const { one } = await openPage(`${scriptFor('model-question')}<div lang="fr">${STOCK.replace('0.4', '0,41')}
      <model-question for="fig" name="maximumYield" within="0,1"></model-question></div>${scriptFor('population-growth')}`);
    const question = one('model-question');
    await until(
      () => inside(question, 'form button')?.textContent === 'Vérifier' && /Masqué/.test(sentence(one('#fig'))),
    );
    inside(question, '[type=text]').value = '82,05';
    inside(question, 'form button').click();
    await until(() => question.done);
  });
});

describe('vary', () => {
  // test/samples/students-1.json gives Ada Lovelace 0.17 and 1,450.
  const VARIED = (more = '') => STOCK.replace('view=', `vary="r: 0.1..0.4; capacity: 500..2000" ${more} view=`);

  it('gives the student’s numbers to the figure and its group, and a link has them without the name', async () => {
    const [question, figure] = await questionWith(
      'name="maximumYield"',
      `${VARIED('student="Lovelace, Ada" group="g"')}<population-growth group="g"></population-growth>`,
    );
    expect([figure.r, figure.capacity, figure.nextSibling.capacity]).to.deep.equal([0.17, 1450, 1450]);
    expect(inside(figure, '[part=student]').textContent).to.match(/Lovelace, Ada.*0\.17.*1450/s);
    expect(await copied(figure, 'link'))
      .to.match(/r=0\.17&capacity=1450/)
      .and.not.to.match(/Ada|vary/);
    expect(await answer(question, '80')).to.match(/not it/);
    expect(await answer(question, '61.6')).to.equal('done');

    await enter(figure, 'r', '0.9');
    await press(figure, 'Reset');
    expect(figure.r).to.equal(0.17);
    figure.student = 'Alfred Lotka';
    await until(() => !question.done);
    expect(figure.r).not.to.equal(0.17);
  });

  it('lets nothing be ticked until there is a name', async () => {
    const [question, figure] = await questionWith(
      'name="maximumYield"',
      `${VARIED()}<model-task for="fig" name="r" min="0.3"></model-task>`,
    );
    expect(await answer(question, '80')).to.match(/First give your name/);
    expect([figure.nextSibling.done, !!inside(figure, 'form[part=student]')]).to.deep.equal([false, true]);
  });
});
