import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { inside, mount, settled, takeWarnings } from '../support/mount.js';
import { click, drag, enter, heard, keys, middleOf } from './support/figures.js';
import { openPage, scriptFor, until } from './support/page.js';

const FIGURE = '<growth-vs-b id="fig"></growth-vs-b>';
const shown = (value) => inside(value, '[part=value]')?.textContent;

/** Mounts a value in a sentence above a figure, and gives both. */
async function sentenceWith(attributes, figure = FIGURE) {
  const paragraph = await mount(
    `<p>With imitation of <model-value for="fig" ${attributes}>?</model-value> a year</p>${figure}`,
  );
  await settled();
  return [paragraph.firstElementChild, paragraph.nextSibling];
}

describe('<model-value>', () => {
  it('shows a result, and follows the reader', async () => {
    const [value, figure] = await sentenceWith('name="b1"');
    // 2(a₁ − a₂) / (1 + √(1 + 4a₁/c)) = 0.12 / 4, and 0.16 / 4 once a₂ is 2%.
    expect(shown(value)).to.equal('3%');
    figure.a2 = 0.02;
    // On a slow machine the figure may take more than one turn.
    await figure.updateComplete;
    await value.updateComplete;
    expect(shown(value)).to.equal('4%');
  });

  it('shows words as the figure does, and numbers in the figure’s language', async () => {
    const [value, figure] = await sentenceWith('name="model"');
    await figure.updateComplete;
    figure.controls = 'model';
    await figure.updateComplete;
    expect(shown(value)).to.equal(inside(figure, 'option').textContent);
    Object.assign(value, { name: 'b' });
    figure.lang = 'es';
    await until(() => shown(value) === '3,5\u00a0%');
  });

  it('takes a name as the attribute or as the property spells it', async () => {
    const [value] = await sentenceWith('name="low-fertility-share"');
    expect(shown(value)).to.equal('55%');
  });

  it('shows its own content while the figure is invalid, and after it has gone', async () => {
    const [value, figure] = await sentenceWith('name="b"');
    figure.b = 'lots';
    await until(() => inside(value, 'slot'));
    figure.b = 0.02;
    await until(() => shown(value) === '2%');
    figure.remove();
    await until(() => inside(value, 'slot'));
  });

  it('warns of a name that the figure lacks, with the likely one', async () => {
    const [value] = await sentenceWith('name="growthRat"');
    expect(shown(value)).to.equal(undefined);
    expect(takeWarnings().join()).to.include('Did you mean "growthRate"?');
  });

  it('warns that there is no such figure, and still finds one that is added later', async () => {
    const [value] = await sentenceWith('name="b"', '');
    expect(takeWarnings().join()).to.include('for="fig"');
    await mount(FIGURE);
    await until(() => shown(value) === '3.5%');
  });

  it('finds a figure outside its own shadow root', async () => {
    const holder = await mount(`<div></div>${FIGURE}`);
    const root = holder.attachShadow({ mode: 'open' });
    root.innerHTML = '<model-value for="fig" name="b"></model-value>';
    await until(() => shown(root.firstChild) === '3.5%');
  });

  it('works from a script of its own, before the figure in the page, and follows the figure’s group', async () => {
    const { one } = await openPage(`${scriptFor('model-value')}<model-value for="fig" name="b"></model-value>
      ${scriptFor('demo-transition')}<demo-transition group="g"></demo-transition>
      <growth-vs-b id="fig" group="g" hidden></growth-vs-b>${scriptFor('growth-vs-b')}`);
    await until(() => shown(one('model-value')) === '3.5%');
    await enter(one('demo-transition'), 'b', '4.2');
    await until(() => shown(one('model-value')) === '4.2%');
  });
});

describe('<model-value editable>', () => {
  it('is dragged, with one change at the end and no field after', async () => {
    const [value, figure] = await sentenceWith('name="b" editable');
    const events = heard(figure, 'input', 'change');
    const [x, y] = middleOf(value);
    await drag([x, y], [x + 20, y], [x + 50, y + 30]);
    // 300 px cross the slider's 6%.
    expect([figure.b, shown(value)]).to.deep.equal([0.045, '4.5%']);
    expect(events).to.deep.equal(['input', 'input', 'change']);
  });

  it('stops at the slider’s end', async () => {
    const [value, figure] = await sentenceWith('name="b" editable');
    const [x, y] = middleOf(value);
    await drag([x, y], [x + 400, y]);
    expect(figure.b).to.equal(0.06);
  });

  it('is stepped by keys that the page does not hear', async () => {
    const [value, figure] = await sentenceWith('name="b" editable');
    const events = heard(value.parentElement, 'keydown');
    inside(value, '[role=spinbutton]').focus();
    await keys('ArrowUp', 'ArrowRight', 'PageUp', 'ArrowDown');
    expect(figure.b).to.equal(0.0361);
    await keys('Home');
    expect([figure.b, events]).to.deep.equal([0, []]);
  });

  it('is typed over after a click, a bare number being per cent, and then takes the focus back', async () => {
    const [value, figure] = await sentenceWith('name="b" editable');
    await click(value);
    await sendKeys({ type: '4.25' });
    await keys('Enter');
    expect([figure.b, shown(value)]).to.deep.equal([0.0425, '4.25%']);
    expect(value.shadowRoot.activeElement.role).to.equal('spinbutton');
  });

  it('starts typing at a digit, and gives up at Escape', async () => {
    const [value, figure] = await sentenceWith('name="b" editable');
    inside(value, '[role=spinbutton]').focus();
    await sendKeys({ type: '12' });
    expect(inside(value, 'input').value).to.equal('12');
    await keys('Escape');
    expect([figure.b, shown(value)]).to.deep.equal([0.035, '3.5%']);
  });

  it('takes what was typed when the reader tabs away', async () => {
    const [value, figure] = await sentenceWith('name="b" editable');
    inside(value, '[role=spinbutton]').focus();
    await keys('5', 'Tab');
    expect([figure.b, document.activeElement]).to.deep.equal([0.05, figure]);
  });

  it('keeps invalid text with the reason, and the figure as it was', async () => {
    const [value, figure] = await sentenceWith('name="b" editable');
    await click(value);
    await sendKeys({ type: 'lots' });
    await keys('Enter');
    expect(inside(value, 'input').value).to.equal('lots');
    expect(inside(value, '[role=alert]').textContent).to.include('“lots” is not a number');
    expect([figure.b, figure.error]).to.deep.equal([0.035, null]);
  });

  it('leaves a result as plain text', async () => {
    const [value] = await sentenceWith('name="b1" editable');
    expect([shown(value), inside(value, '[tabindex]')]).to.deep.equal(['3%', null]);
  });
});
