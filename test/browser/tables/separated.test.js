// What only a page can show of tables outside <pre>. test/unit/tables/separated.test.js has the rules.
import { expect } from 'chai';
import { KIT, openPage, until } from '../hosts/support/page.js';
import { inside, mount } from '../support/mount.js';

describe('a table that no tag holds', () => {
  it('is followed as its attribute or its text changes', async () => {
    // λ² = λ + 2, and then λ + 6.
    const figure = await mount('<leslie-matrix data-table="1 4&#10;0.5 0"></leslie-matrix>');
    expect(figure.results.lambda).to.be.closeTo(2, 1e-9);
    figure.dataset.table = '1 12\n0.5 0';
    expect(figure.results.lambda).to.be.closeTo(3, 1e-9);
    delete figure.dataset.table;
    figure.textContent = '1 4\n0.5 0';
    expect(figure.results.lambda).to.be.closeTo(2, 1e-9);
  });

  it('is reported if the parser reaches it after the figure, until the figure has its own', async () => {
    const { one, frame } = await openPage(`${KIT}<p><leslie-matrix>\n<pre>1 4\n0.5 0</pre></leslie-matrix>`);
    const figure = one('leslie-matrix');
    await until(() => inside(figure, '[part=warning]')?.textContent.includes('outside its tags'));
    expect(frame.faults.splice(0).join()).to.include('outside its tags');
    figure.append(one('pre'));
    await until(() => !inside(figure, '[part=warning]'));
  });
});
