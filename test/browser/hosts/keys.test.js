import { expect } from 'chai';
import { inside, mount } from '../support/mount.js';
import { button, keys } from './support/figures.js';

describe('a host page that binds keys', () => {
  let reached;
  const note = ({ key }) => reached.add(key);
  const TYPES = ['keydown', 'keypress', 'keyup'];
  beforeEach(() => {
    reached = new Set();
    for (const type of TYPES) document.addEventListener(type, note);
  });
  afterEach(() => TYPES.forEach((type) => document.removeEventListener(type, note)));

  const ARROWS = ['ArrowRight', 'ArrowLeft', 'End', 'Home'];
  const CONTROLS = {
    'a slider': ['growth-vs-b', '[type=range]', [...ARROWS, 'ArrowUp', 'PageUp']],
    'a field': ['growth-vs-b', '[type=text]', [...ARROWS, '/', 'f', 'Space']],
    'a chart': ['demo-transition', '[part=chart]', [...ARROWS, 'PageDown']],
    'a tab': ['growth-vs-b', '[role=tab]', ARROWS],
    'a cell of a matrix': ['leslie-matrix', 'td input', ['ArrowDown', 'ArrowUp', '/']],
    'a point of a path': ['population-pyramid', '[role=slider]', ['ArrowUp', 'ArrowRight']],
  };
  for (const [name, [tag, selector, used]] of Object.entries(CONTROLS)) {
    it(`does not hear the keys that ${name} uses`, async () => {
      const figure = await mount(`<${tag}></${tag}>`);
      inside(figure, selector).focus();
      await keys(...used);
      expect(document.activeElement).to.equal(figure);
      expect([...reached]).to.deep.equal([]);
    });
  }

  it('does not hear the space bar on a button, but does hear the keys that a button has no use for', async () => {
    const figure = await mount('<growth-vs-b></growth-vs-b>');
    const toggle = button(figure, 'More settings');
    toggle.focus();
    await keys('Space', 'ArrowRight', 'n', 'Escape');
    expect(toggle.getAttribute('aria-expanded')).to.equal('true');
    expect([...reached]).to.deep.equal(['ArrowRight', 'n', 'Escape']);
  });

  it('hears Page Down from a tab, and from a chart that is not being read', async () => {
    for (const selector of ['[role=tab]', '[part=chart]']) {
      reached.clear();
      inside(await mount('<demo-transition></demo-transition>'), selector).focus();
      await keys('PageDown');
      expect([...reached], selector).to.deep.equal(['PageDown']);
    }
  });

  it('hears every key in its own markup within a caption', async () => {
    const figure = await mount('<growth-vs-b><input slot="caption" type="text"></growth-vs-b>');
    figure.firstChild.focus();
    await keys('n', 'ArrowLeft');
    expect([...reached]).to.deep.equal(['n', 'ArrowLeft']);
  });
});
