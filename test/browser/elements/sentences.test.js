import { expect } from 'chai';
import { mount } from '../support/mount.js';
import { chartOf, labelsOf, notesOf, pairsOf, sentenceOf, textOf } from '../support/seen.js';

/** The figures in the two-class sentences are those of section 4 of Bacaër, Inaba and Moussaoui (2020). */
const SENTENCES = {
  'demo-transition': {
    '': /^Partial transition: 55% end up in small families, and the population grows 1\.57% a year\.$/,
    'b="2.5%"': /^No transition: .* grows 3% a year/,
    'b="5%"': /^Complete transition: .* grows 0\.62% a year/,
    'initial="1 1 0 0" b="5%"': /^Nobody starts in a small family.* grows 3% a year/,
    'initial="0 0 1 1" b="0"': /^Everyone starts in a small family.* grows 0\.62% a year/,
    'model="one-class" r1="3%" r2="1%" b="2%"': /shares stay as they start/,
  },
  'leslie-matrix': {
    'fertility="1 4" survival="0.5"': /grows 100% a year \(λ = 2\), and its shares settle/,
    'preset="loggerhead"': /shrinks 5\.5% a year \(λ = 0\.94503\)/,
    'preset="cyclic-beetle"': /holds steady on average .* every 3 steps/,
    'preset="killer-whale"': /and from this start its shares settle/,
    'preset="cyclic-beetle" initial="6 3 1"': /This start settles/,
    'matrix="0.5 0; 0.3 0.5"': /One group of classes feeds another/,
    'preset="loggerhead" view="elasticity"':
      /^The rate that matters most is surviving and staying in “Mature breeders”/,
    'matrix="1 0; 0 1"': /no single stable distribution/,
    'fertility="0 0" survival="0.5"': /dies out/,
    'fertility="2 0" survival="0.5" initial="0 1"': /never reaches the classes/,
  },
  'critical-fertility': {
    'preset="chad"':
      /^Replacement takes 2\.[56]\d children per woman\. With 6\.09, the population grows .* without bound/,
    'preset="japan"': /^Replacement takes 2\.0\d children per woman\. With 1\.24, the population shrinks/,
    'beta="0"': /dies out/,
  },
  'age-transition': {
    'view="shares" b="2%"': /^No transition: /,
    'view="shares" preset="partial"': /^Partial transition: \d+% end up in small families/,
    'view="shares" preset="complete"': /^Complete transition: /,
    'view="shares" preset="bistable"':
      /^Bistable: the start decides.*from 60%, small families are at (9\d|100)[.\d]*% after 600 years/,
    'view="shares" preset="bistable" initial-share="1%"': /^Bistable: .*from 1%, small families are at 0[.\d]*% /,
    'view="shares" imitator-ages="35 60" b="50%"': /No amount of imitation completes/,
    'view="shares" imitator-ages="60 80"': /^No transition: .*No amount of imitation starts/,
    'view="shares" initial-share="0"': /^Nobody starts in a small family/,
    'view="shares" initial-share="1"': /^Everyone starts in a small family/,
  },
  'population-pyramid': {
    'tfr="4" start-year="2000" end-year="2050"':
      /^In 2000 there are 1 million people, half of them under [\d.]+\. It grows to .* by 2050\.$/,
    'tfr="1" start-year="2000" end-year="2050"': /It falls to .* by 2050\.$/,
    'preset="japan"':
      /^Japan: where today’s rates would lead, not today’s people\. Half of the people are under [\d.]+\.$/,
    'tfr="2000: 4; 2010: 1" end-year="2150"': /peaks at .* in 20\d\d\.$/,
  },
};

for (const [tag, sentences] of Object.entries(SENTENCES)) {
  describe(`The sentence of <${tag}> says what happens`, () => {
    for (const [attributes, sentence] of Object.entries(sentences)) {
      it(`with ${attributes || 'no attributes'}`, async () => {
        expect(sentenceOf(await mount(`<${tag} ${attributes}></${tag}>`))).to.match(sentence);
      });
    }
  });
}

describe('A figure also says', () => {
  it('that with one class, on the threshold, the start is the long run', async () => {
    const { results } = await mount(
      '<demo-transition model="one-class" r1="3%" r2="1%" b="2%" initial="75 25"></demo-transition>',
    );
    expect(results.lowFertilityShare).to.equal(0.25);
    expect(results.growthRate).to.be.closeTo(0.75 * 0.03 + 0.25 * 0.01, 1e-15);
  });

  it('the same number of people in its readout, its sentence and a <model-value>, from a table in thousands', async () => {
    const table = '<pre>Age,Male (thousands),Female (thousands)\n0,30000,33000\n5,30000,33000</pre>';
    const element = await mount(
      `<population-pyramid id="k" readouts="population">${table}</population-pyramid><model-value for="k" name="population"></model-value>`,
    );
    expect(element.results.population).to.equal(126_000);
    for (const text of [
      sentenceOf(element),
      pairsOf(element, 'readouts').Population,
      textOf(element.nextSibling.shadowRoot),
    ])
      expect(text).to.include('126 million');
  });

  it('that a population at replacement levels off', async () => {
    const element = await mount('<critical-fertility></critical-fertility>');
    element.beta = element.results.criticalFertility;
    await element.updateComplete;
    expect(sentenceOf(element)).to.include('levels off');
    expect(element.results.bounded).to.equal(true);
  });

  it('that convergence from every start is a conjecture', async () => {
    expect(notesOf(await mount('<demo-transition></demo-transition>'))).to.include('conjecture');
  });

  it('by a dashed branch, which mixed states of the bistable case do not last', async () => {
    const element = await mount('<age-transition preset="bistable" view="growth"></age-transition>');
    expect(element.results).to.include({ regime: 'bistable', growthRate: null });
    expect(element.results.b2).to.be.below(element.results.b1);
    expect(labelsOf(element)).to.include('Bistable');
    expect(chartOf(element).querySelector('[stroke-dasharray][d*=L]')).to.not.equal(null);
  });
});
