import { expect } from 'chai';
import { inside } from '../../support/mount.js';
import { GOLDEN, copied, dropFile, enter, press } from '../support/figures.js';
import { KIT, openPage, until } from '../support/page.js';

const CURVE = `${KIT}<growth-vs-b id="fig" permalink b="2%"></growth-vs-b>`;
const MATRIX = `${KIT}<leslie-matrix id="fig" permalink></leslie-matrix>`;

describe('permalink', () => {
  it('keeps the reader’s values in the query, and leaves the host’s query, anchor and history as they were', async () => {
    const { window, one } = await openPage(`<base href="/elsewhere/">${CURVE}`, { address: '?q=a%20b+c&flag#part-2' });
    const { history, location } = window;
    history.replaceState({ slide: 3 }, '');
    const [entries, path] = [history.length, location.pathname];
    await enter(one('#fig'), 'b', '5');
    await until(() => location.search === '?q=a%20b+c&flag&fig.v=1&fig.b=0.05');
    expect([location.pathname, location.hash, history.length, history.state]).to.deep.equal([
      path,
      '#part-2',
      entries,
      { slide: 3 },
    ]);
    expect(await copied(one('#fig'), 'link')).to.equal(location.href);
    await press(one('#fig'), 'Reset');
    await until(() => location.search === '?q=a%20b+c&flag');
  });

  it('is off by default, both ways', async () => {
    const { window, one } = await openPage(CURVE + '<growth-vs-b id="plain"></growth-vs-b>', {
      address: '?plain.b=0.01',
    });
    expect(one('#plain').b).to.equal(0.035);
    await enter(one('#plain'), 'b', '4');
    await enter(one('#fig'), 'b', '5');
    await until(() => window.location.search === '?plain.b=0.01&fig.v=1&fig.b=0.05');
  });

  it('warns that it needs an id', async () => {
    const { frame } = await openPage(`${KIT}<growth-vs-b permalink></growth-vs-b>`);
    expect(frame.faults.splice(0).join()).to.include('permalink needs an id');
  });

  it('keeps apart two figures whose ids start alike', async () => {
    const markup = `${CURVE}<growth-vs-b id="fig.2" permalink></growth-vs-b>`;
    const { window, all } = await openPage(markup, { address: '?fig.2.v=1&fig.2.b=0.01' });
    expect(all('growth-vs-b').map(({ b }) => b)).to.deep.equal([0.02, 0.01]);
    await enter(all('growth-vs-b')[0], 'b', '5');
    await until(() => window.location.search === '?fig.2.v=1&fig.2.b=0.01&fig.v=1&fig.b=0.05');
  });

  it('keeps a change made through the group, and gives it back to the group, wherever the script is', async () => {
    const markup =
      '<demo-transition group="g" id="fig" permalink></demo-transition><growth-vs-b group="g" b="2%"></growth-vs-b>';
    const first = await openPage(KIT + markup);
    first.one('growth-vs-b').scrollIntoView();
    await first.settled();
    await enter(first.one('growth-vs-b'), 'b', '5');
    const address = await until(() => first.window.location.search);
    for (const page of [KIT + markup, markup + KIT])
      expect((await openPage(page, { address })).one('growth-vs-b').b).to.equal(0.05);
  });

  it('brings back a reader’s small file, with the edits made to it', async () => {
    const first = await openPage(MATRIX);
    await dropFile(first.one('#fig'), GOLDEN.matrix);
    await enter(first.one('#fig'), inside(first.one('#fig'), 'td input'), '0');
    await until(() => first.window.location.search.includes('fig.matrix'));
    const { one } = await openPage(MATRIX, { address: first.window.location.search });
    expect(one('#fig').results).to.deep.equal(first.one('#fig').results);
    expect(one('#fig').results.period).to.equal(2);
  });

  it('brings back a matrix that the reader has made smaller than the author’s preset', async () => {
    const markup = MATRIX.replace('permalink', 'permalink preset="fortin"');
    const first = await openPage(markup);
    await press(first.one('#fig'), 'Remove the last class');
    const { one } = await openPage(markup, { address: await until(() => first.window.location.search) });
    expect(one('#fig').results).to.deep.equal(first.one('#fig').results);
    expect(one('#fig').results.stableDistribution).to.deep.equal([1]);
  });

  it('leaves values that are too long for a server out of the address, and links to embed.html instead', async () => {
    const { window, one } = await openPage(MATRIX, { address: '?fig.v=1&fig.steps=9' });
    await dropFile(one('#fig'), Array(30).fill(Array(30).fill('0.03125').join()).join('\n'));
    await until(() => window.location.search === '');
    expect(await copied(one('#fig'), 'link')).to.include('/dist/embed.html#v=1&tag=leslie-matrix');
  });

  it('takes only what a reader could change: no file to fetch, and no caption', async () => {
    const { one } = await openPage(MATRIX, {
      address: '?fig.src=golden.csv&fig.source=golden.csv&fig.caption=Hi&fig.steps=9',
    });
    expect([one('#fig').src, one('#fig').caption, one('#fig').steps, one('#fig').fertility]).to.deep.equal([
      undefined,
      undefined,
      9,
      [0, 1, 5],
    ]);
  });

  for (const [address, code] of [
    ['?fig.v=1&fig.b=lots', 'notNumber'],
    ['?fig.v=2&fig.b=0.05', 'newerLink'],
  ]) {
    it(`explains ${address}, and offers the way back`, async () => {
      const { window, one } = await openPage(CURVE, { address });
      expect(one('#fig').error.code).to.equal(code);
      await press(one('#fig'), 'Reset');
      expect(one('#fig').b).to.equal(0.02);
      await until(() => window.location.search === '');
    });
  }
});
