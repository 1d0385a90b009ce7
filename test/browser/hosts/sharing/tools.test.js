import { expect } from 'chai';
import { allInside, inside, mount } from '../../support/mount.js';
import { GOLDEN, button, copied, dropFile, enter, heard, press } from '../support/figures.js';
import { KIT, openPage, scriptFor, until } from '../support/page.js';

const toolsOf = (figure) => allInside(figure, '[part=tools] button').map(({ textContent }) => textContent);

describe('the tools', () => {
  it('are folded away until they are wanted, and are those that the author names', async () => {
    const figure = await mount('<growth-vs-b controls="b"></growth-vs-b>');
    expect(toolsOf(figure)).to.deep.equal(['Data and sharing', 'Reset']);
    figure.tools = 'png csv';
    await press(figure, 'Data and sharing');
    expect(toolsOf(figure)).to.deep.equal(['Data and sharing', 'Save CSV', 'Save PNG']);
    await Object.assign(figure, { tools: 'none' }).updateComplete;
    expect(toolsOf(figure)).to.deep.equal([]);
  });

  it('reset values, the view, a reader’s file and text that was refused, and say so once', async () => {
    const figure = await mount('<leslie-matrix fertility="0 4" survival="1" controls="steps"></leslie-matrix>');
    const authors = figure.toHTML();
    expect(button(figure, 'Reset').ariaDisabled).to.equal('true');
    await dropFile(figure, GOLDEN.matrix);
    allInside(figure, '[role=tab]')[1].click();
    await enter(figure, 'steps', '12');
    await enter(figure, 'steps', 'many');
    const events = heard(figure, 'input', 'change');
    await press(figure, 'Reset');
    expect(figure.results.lambda).to.be.closeTo(2, 1e-12);
    expect([figure.toHTML(), inside(figure, '#steps').value, events]).to.deep.equal([
      authors,
      '30',
      ['input', 'change'],
    ]);
  });

  it('show a long table a part at a time', async () => {
    const rates = (count) => Array(count).fill(0.5).join(' ');
    const figure = await mount(
      `<leslie-matrix view="reproductive-value" controls="none" fertility="${rates(260)}" survival="${rates(259)}"></leslie-matrix>`,
    );
    await press(figure, 'Data and sharing', 'Data table', 'Show more rows (10 left)');
    expect(allInside(figure, '[part=table] tbody tr')).to.have.length(260);
  });

  it('offer the text to copy by hand where the clipboard is refused or missing', async () => {
    for (const value of [undefined, { writeText: () => Promise.reject(new Error('Not allowed')) }]) {
      const { window, one } = await openPage(`${KIT}<growth-vs-b b="5%"></growth-vs-b>`);
      Object.defineProperty(window.navigator, 'clipboard', { value });
      await press(one('growth-vs-b'), 'Data and sharing', 'Copy link');
      const field = await until(() => inside(one('growth-vs-b'), 'textarea'));
      expect(field.value).to.equal(`${location.origin}/dist/embed.html#v=1&tag=growth-vs-b&b=0.05`);
    }
  });

  it('name the single-element script in embed code, and the page beside its folder in a link', async () => {
    const figure = (await openPage(`${scriptFor('growth-vs-b')}<growth-vs-b></growth-vs-b>`)).one('growth-vs-b');
    expect(await copied(figure, 'embed')).to.include(`"${location.origin}/dist/elements/growth-vs-b.js"`);
    expect(await copied(figure, 'link')).to.equal(`${location.origin}/dist/embed.html#v=1&tag=growth-vs-b`);
  });

  it('offer no link where the kit cannot tell its own address', async () => {
    const { one } = await openPage(`${KIT.replace('src', 'type="module" src')}<growth-vs-b></growth-vs-b>`);
    await press(one('growth-vs-b'), 'Data and sharing');
    expect(toolsOf(one('growth-vs-b')))
      .to.include('Copy embed code')
      .and.not.include('Copy link');
  });
});
