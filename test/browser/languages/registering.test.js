import { expect } from 'chai';
import { inside, settled } from '../support/mount.js';
import { KIT, open, rabbits, textOf } from './fresh-page.js';

const GERMAN = {
  common: { grows: 'wächst um {rate} pro Jahr' },
  leslieMatrix: { sayConverges: 'Die Bevölkerung {trend}.' },
};
const OWN_TAB = { leslieMatrix: { 'view.projection': 'Lapins' } };

const registering = (code, messages) =>
  `${KIT}<script>DemographyElements.registerLanguage('${code}', ${JSON.stringify(messages)})</script>`;

describe('registerLanguage', () => {
  it('adds a language, with English for whatever it lacks', async () => {
    const { figures } = await open('de-DE', rabbits(), registering('de', GERMAN));
    expect(textOf(figures[0], 'sentence')).to.equal('Die Bevölkerung wächst um 61,8 % pro Jahr.');
    expect(textOf(figures[0], 'tabs')).to.contain('Life cycle');
    expect(inside(figures[0], 'figure').lang).to.equal('de-DE');
  });

  it('rewords figures that are already drawn, and adds to earlier calls', async () => {
    const { page, figures, registerLanguage } = await open('de', rabbits());
    registerLanguage('de', GERMAN);
    registerLanguage('de', { leslieMatrix: { 'view.projection': 'Verlauf' } });
    await settled(page);
    expect(textOf(figures[0], 'sentence')).to.contain('Die Bevölkerung wächst');
    expect(textOf(figures[0], 'tab')).to.equal('Verlauf');
  });

  it('keeps an author’s words when the shipped language arrives later', async () => {
    const { figures } = await open('fr', rabbits(), registering('fr', OWN_TAB));
    expect(textOf(figures[0], 'tab')).to.equal('Lapins');
    expect(textOf(figures[0], 'tabs')).to.contain('Cycle de vie');
  });

  it('still fetches the shipped language when an author has reworded an error', async () => {
    const head = registering('fr', { problems: { notNumber: 'un nombre, s’il vous plaît.' } });
    const { figures } = await open('fr', rabbits() + rabbits('steps="x"'), head);
    expect(textOf(figures[0], 'tabs')).to.contain('Cycle de vie');
    expect(textOf(figures[1], 'error')).to.contain('un nombre, s’il vous plaît.');
  });

  it('changes a region’s words for that region alone', async () => {
    const { figures } = await open('fr', rabbits('lang="fr-CA"') + rabbits(), registering('fr-CA', OWN_TAB));
    expect(figures.map((figure) => textOf(figure, 'tab'))).to.deep.equal(['Lapins', 'Projection']);
    expect(textOf(figures[0], 'tabs')).to.contain('Cycle de vie');
  });

  it('rewords English too, and shows markup as text', async () => {
    const head = registering('en', { leslieMatrix: { 'view.projection': '<b>Rabbits</b>' } });
    const { figures } = await open('en', rabbits(), head);
    expect(textOf(figures[0], 'tab')).to.equal('<b>Rabbits</b>');
  });
});
