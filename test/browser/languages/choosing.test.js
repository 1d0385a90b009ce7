import { expect } from 'chai';
import { inside, settled } from '../support/mount.js';
import { KIT, open, rabbits, textOf } from './fresh-page.js';

const GROWTH = {
  en: 'grows 61.8% a year (λ = 1.618)',
  es: 'crece un 61,8 % al año (λ = 1,618)',
  fr: 'croît de 61,8 % par an (λ = 1,618)',
  pt: 'cresce 61,8% ao ano (λ = 1,618)',
  ru: 'растёт на 61,8 % в год (λ = 1,618)',
  zh: '每年增长 61.8%（λ = 1.618）',
};

const expectLanguage = (figure, code) => expect(textOf(figure, 'sentence')).to.contain(GROWTH[code]);

describe('An element’s language', () => {
  for (const code of Object.keys(GROWTH))
    it(`is ${code}, in words and numbers, on a page in ${code}`, async () => {
      const { figures, languageFiles } = await open(code, rabbits());
      expectLanguage(figures[0], code);
      expect(inside(figures[0], 'figure').lang).to.equal(code);
      expect(languageFiles()).to.deep.equal(code === 'en' ? [] : [`/dist/lang/${code}.js`]);
    });

  it('comes from the nearest lang, so that one page can hold several', async () => {
    const { figures } = await open('fr', `${rabbits()}<div lang="ru">${rabbits()}${rabbits('lang="en"')}</div>`);
    ['fr', 'ru', 'en'].forEach((code, index) => expectLanguage(figures[index], code));
  });

  it('is inherited through a shadow root', async () => {
    const { page } = await open('en', '<div lang="es"></div>');
    const root = page.querySelector('div').attachShadow({ mode: 'open' });
    root.innerHTML = rabbits();
    await settled(root);
    expectLanguage(root.firstElementChild, 'es');
  });

  it('follows a change of lang on the page or on the element', async () => {
    const { page, figures } = await open('en', rabbits());
    for (const [target, code] of [
      [page.documentElement, 'ru'],
      [figures[0], 'zh'],
      [figures[0], 'en'],
    ]) {
      target.lang = code;
      await settled(page);
      expectLanguage(figures[0], code);
    }
  });

  it('takes its number format from the region', async () => {
    const { figures } = await open('es-MX', rabbits());
    expect(textOf(figures[0], 'sentence')).to.match(/crece un 61\.8 ?% al año \(λ = 1\.618\)/);
  });

  it('words an error and its place, and keeps the error’s code', async () => {
    const { figures } = await open('fr', rabbits('steps="beaucoup"'));
    expect(textOf(figures[0], 'error')).to.contain('steps : « beaucoup » n’est pas un nombre.');
    expect(figures[0].error.code).to.equal('notNumber');
  });

  it('is English, numbers and all, when there is no translation', async () => {
    const { figures, languageFiles } = await open('de', rabbits());
    expect(textOf(figures[0], 'sentence')).to.contain('grows 61.8% a year (λ = 1.618)');
    expect(inside(figures[0], 'figure').lang).to.equal('en');
    expect(languageFiles()).to.deep.equal([]);
  });

  it('reads the author in the page’s language, and the reader in the figure’s', async () => {
    const {
      figures: [figure],
    } = await open('de', rabbits('initial="1.250 0" step-years="2,125" controls="step-years"'));
    const field = figure.shadowRoot.getElementById('stepYears');
    expect([figure.initial[0], field.value]).to.deep.equal([1250, '2.125']);
    Object.assign(field, { value: '2.375' }).dispatchEvent(new Event('change'));
    expect(figure.stepYears).to.equal(2.375);
  });

  for (const tag of ['', 'zz', 'not a language'])
    it(`is English when lang is “${tag}”`, async () => {
      const { figures, errors } = await open(tag, rabbits());
      expectLanguage(figures[0], 'en');
      expect(errors).to.have.length(0);
    });
});

describe('A language’s file', () => {
  const FRENCH = '<script src="/dist/lang/fr.js"></script>';

  it('is fetched once for all elements and regions', async () => {
    const { figures, languageFiles } = await open('fr', rabbits() + rabbits('lang="fr-CA"'));
    for (const figure of figures) expectLanguage(figure, 'fr');
    expect(languageFiles()).to.deep.equal(['/dist/lang/fr.js']);
  });

  it('is found from a single element’s script', async () => {
    const { figures } = await open('pt', rabbits(), '<script src="/dist/elements/leslie-matrix.js"></script>');
    expectLanguage(figures[0], 'pt');
  });

  for (const [order, head] of Object.entries({ before: FRENCH + KIT, after: KIT + FRENCH }))
    it(`is not fetched again when its own tag comes ${order} the kit’s`, async () => {
      const { figures, languageFiles } = await open('fr', rabbits(), head);
      expectLanguage(figures[0], 'fr');
      expect(languageFiles()).to.have.length(1);
    });

  it('leaves a working figure in English when it cannot be loaded', async () => {
    const policy = `script-src 'unsafe-inline' ${location.origin}/dist/demography-elements.js`;
    const head = `<meta http-equiv="Content-Security-Policy" content="${policy}">${KIT}`;
    const { figures, errors } = await open('fr', rabbits(), head);
    expect(textOf(figures[0], 'sentence')).to.contain('grows 61.8% a year');
    expect(textOf(figures[0], 'warning')).to.contain('lang/fr.js could not be loaded');
    expect(errors).to.have.length(0);
  });
});
