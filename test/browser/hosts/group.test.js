import { expect } from 'chai';
import { inside, mount, settled, takeWarnings } from '../support/mount.js';
import { enter, heard, press, sentence } from './support/figures.js';
import { KIT, openPage, scriptFor, until } from './support/page.js';

/** Mounts figures, each given as its tag and attributes, in one group. */
async function group(...starts) {
  const markup = starts.map((start) => `<${start} group="g"></${start.split(' ')[0]}>`);
  return [...(await mount(markup.join(''))).parentElement.children];
}

describe('a group', () => {
  it('shares an attribute, a script’s value and a reader’s change, both ways', async () => {
    const [curve, run] = await group('growth-vs-b b="2%"', 'demo-transition');
    expect(run.b).to.equal(0.02);
    run.a1 = 0.11;
    expect(curve.a1).to.equal(0.11);
    await enter(curve, 'b', '5.9');
    expect([run.b, run.results.regime]).to.deep.equal([0.059, 'complete']);
    await run.updateComplete;
    expect(sentence(run)).to.match(/^Complete/);
    run.setAttribute('b', '1%');
    expect(curve.b).to.equal(0.01);
  });

  it('brings the sentence of a figure that is off screen up to date, once the changes stop', async () => {
    const near = await mount(
      '<growth-vs-b group="g"></growth-vs-b><p style="height: 5000px"></p><demo-transition group="g"></demo-transition>',
    );
    const far = near.parentElement.lastElementChild;
    await until(() => inside(far, '.sentence'));
    expect(sentence(far)).to.match(/^Partial/);
    near.b = 0.059;
    await until(() => sentence(far).startsWith('Complete'));
    expect(inside(far, '.chart')).to.equal(null);
  });

  it('shares only what has the same name and meaning, and nothing of the look', async () => {
    const [curve, ages, women] = await group(
      'growth-vs-b b="2%" view="regimes" b-range="0 9%"',
      'age-transition b="13%" life-expectancy="55" years="300"',
      'critical-fertility',
    );
    expect([ages.b, ages.view, ages.bRange]).to.deep.equal([0.13, 'ages', undefined]);
    expect([women.lifeExpectancy, women.years, curve.b]).to.deep.equal([55, 150, 0.02]);
  });

  it('leaves other groups, and figures of none, alone', async () => {
    const [member] = await group('growth-vs-b');
    const other = await mount('<growth-vs-b group="h"></growth-vs-b><growth-vs-b></growth-vs-b>');
    member.b = 0.05;
    expect([other.b, other.nextSibling.b]).to.deep.equal([0.035, 0.035]);
  });

  it('sends one input and one change, from the figure that the reader touched', async () => {
    const [curve, run] = await group('growth-vs-b', 'demo-transition', 'growth-vs-b');
    const [onPage, onOther] = [heard(curve.parentElement, 'input', 'change'), heard(run, 'input', 'change')];
    // A page that mirrors the value back must not start a loop either.
    curve.addEventListener('input', () => (run.b = curve.b));
    await enter(curve, 'b', '4');
    await settled();
    expect([onPage, onOther, run.b]).to.deep.equal([['input', 'change'], [], 0.04]);
  });

  it('is reset as a whole, to the author’s values, from any member', async () => {
    const [curve, run] = await group('growth-vs-b', 'demo-transition b="2%"');
    run.scrollIntoView();
    await run.updateComplete;
    await enter(run, 'b', '5');
    curve.scrollIntoView();
    await curve.updateComplete;
    expect(curve.b).to.equal(0.05);
    await press(curve, 'Reset');
    expect([curve.b, run.b]).to.deep.equal([0.02, 0.02]);
  });

  it('keeps an invalid value to the figure that was given it', async () => {
    const [curve, run] = await group('growth-vs-b', 'demo-transition');
    curve.b = 'lots';
    expect([curve.error.code, run.error, run.b]).to.deep.equal(['notNumber', null, 0.035]);
  });

  it('reports an invalid attribute, even where the group has a good value', async () => {
    const [curve, run] = await group('growth-vs-b b="2%"', 'demo-transition b="lots"');
    expect([curve.error, run.error?.code]).to.deep.equal([null, 'notNumber']);
  });

  it('lets the first attribute decide, warns of the second, and turns to it when the first goes', async () => {
    const [curve, run, third] = await group('growth-vs-b b="2%"', 'demo-transition b="5%"', 'growth-vs-b b="0.02"');
    expect([curve.b, run.b]).to.deep.equal([0.02, 0.02]);
    expect(takeWarnings()).to.deep.equal([
      '<demo-transition>: b="5%" gives way to b="0.02", which group "g" has already.',
    ]);
    third.remove();
    curve.removeAttribute('b');
    expect([curve.b, run.b]).to.deep.equal([0.05, 0.05]);
  });

  it('takes one way of giving a matrix when its members use two', async () => {
    const [, lists] = await group('leslie-matrix matrix="1 1; 1 0"', 'leslie-matrix fertility="0 4" survival="1"');
    expect(lists.results.lambda).to.be.closeTo(1.618, 1e-3);
    expect(takeWarnings()).to.have.length(2);
  });

  it('shares a matrix that the reader edits and enlarges', async () => {
    const [first, second] = await group('leslie-matrix fertility="0 4" survival="1"', 'leslie-matrix view="spectrum"');
    await enter(first, first.shadowRoot.querySelectorAll('td input')[1], '9');
    expect(second.results.lambda).to.be.closeTo(3, 1e-12);
    await press(first, 'Add a class');
    expect(second.results.stableDistribution).to.have.length(3);
  });

  it('gives each member the same number, whatever its language makes of "1,250"', async () => {
    const [english, german] = await group('demo-transition years="1,250"', 'demo-transition lang="de"');
    expect(german.years).to.equal(1250);
    german.years = '2.500';
    german.c = '1,125';
    expect([english.years, english.c]).to.deep.equal([2500, 1.125]);
  });
});

describe('presets in a group', () => {
  it('lend their values, even to a figure that has a preset of its own kind', async () => {
    const [, bare, marked] = await group(
      'demo-transition preset="figure-2c"',
      'growth-vs-b',
      'growth-vs-b preset="figure-1"',
    );
    expect([bare.b, marked.b, marked.results.marks.length]).to.deep.equal([0.05, 0.05, 3]);
  });

  it('stay whole where two figures of a kind name different ones', async () => {
    const [ages, turtles, bare] = await group(
      'leslie-matrix preset="fortin"',
      'leslie-matrix preset="loggerhead"',
      'leslie-matrix',
    );
    expect([ages, turtles, bare].map(({ results }) => results.stableDistribution.length)).to.deep.equal([2, 7, 2]);
  });

  it('leave nothing behind when they are changed or reset', async () => {
    const [first, second] = await group('leslie-matrix', 'leslie-matrix');
    first.preset = 'fortin';
    first.preset = 'killer-whale';
    expect([second.results.stableDistribution.length, second.steps]).to.deep.equal([4, 60]);
    first.reset();
    expect([first.fertility, second.fertility]).to.deep.equal([
      [0, 1, 5],
      [0, 1, 5],
    ]);
  });
});

describe('a group whose members come and go', () => {
  const ADDERS = {
    'as markup': (holder) =>
      holder.insertAdjacentHTML('beforeend', '<demo-transition group="g" b="2%" m="1%"></demo-transition>'),
    'as a copy': (holder) => {
      const template = Object.assign(document.createElement('template'), {
        innerHTML: '<demo-transition group="g" b="2%" m="1%">',
      });
      holder.append(template.content.cloneNode(true));
    },
    'by a script': (holder) =>
      holder.append(Object.assign(document.createElement('demo-transition'), { group: 'g', m: 0.01 })),
  };
  for (const [how, add] of Object.entries(ADDERS)) {
    it(`gives the reader’s values to a figure added later ${how}, and takes what that adds`, async () => {
      const [curve] = await group('growth-vs-b b="2%"');
      await enter(curve, 'b', '5');
      add(curve.parentElement);
      expect([curve.nextSibling.b, curve.b, curve.m]).to.deep.equal([0.05, 0.05, 0.01]);
    });
  }

  it('keeps its values when one member is moved, or all are', async () => {
    const [curve, run] = await group('growth-vs-b m="1%"', 'demo-transition');
    curve.b = 0.05;
    const holder = curve.parentElement;
    holder.append(curve);
    document.body.append(holder);
    expect([curve.b, run.b, run.m]).to.deep.equal([0.05, 0.05, 0.01]);
    run.b = 0.01;
    expect(curve.b).to.equal(0.01);
  });

  it('lets a removed figure go with its values, and does not take them back after a reset', async () => {
    const [curve, run] = await group('growth-vs-b', 'demo-transition');
    curve.b = 0.05;
    run.remove();
    curve.reset();
    expect(run.b).to.equal(0.05);
    curve.after(run);
    expect([curve.b, run.b]).to.deep.equal([0.035, 0.035]);
  });

  it('keeps the attribute of a removed figure until its replacement states another', async () => {
    const [curve, run] = await group('growth-vs-b', 'demo-transition b="2%"');
    run.remove();
    expect(curve.b).to.equal(0.02);
    curve.insertAdjacentHTML('afterend', '<demo-transition group="g" b="5%"></demo-transition>');
    expect(curve.b).to.equal(0.05);
  });

  it('is forgotten with its last member', async () => {
    const [old] = await group('growth-vs-b m="1%"');
    old.b = 0.05;
    old.remove();
    const [fresh] = await group('growth-vs-b');
    expect([fresh.b, fresh.m]).to.deep.equal([0.035, 0.02]);
  });

  it('follows a change of a figure’s `group`', async () => {
    const [curve, run] = await group('growth-vs-b', 'demo-transition');
    const other = await mount('<growth-vs-b group="h" b="1%"></growth-vs-b>');
    run.setAttribute('group', 'h');
    curve.b = 0.05;
    expect([run.b, other.b]).to.deep.equal([0.01, 0.01]);
  });
});

describe('a group across a page', () => {
  const [CURVE, RUN] = [
    '<growth-vs-b group="g" b="2%"></growth-vs-b>',
    '<demo-transition group="g"></demo-transition>',
  ];

  it('links figures from separate scripts, though one script comes after the reader has acted', async () => {
    const { one, document } = await openPage(scriptFor('growth-vs-b') + CURVE + RUN.replace('>', ' b="2%">'));
    await enter(one('growth-vs-b'), 'b', '5');
    document.head.append(Object.assign(document.createElement('script'), { src: '/dist/elements/demo-transition.js' }));
    const run = await until(() => one('demo-transition:defined'));
    expect(run.b).to.equal(0.05);
    run.b = 0.01;
    await until(() => inside(one('growth-vs-b'), '#b').value === '1');
  });

  it('lets the first in the page decide, wherever the script is', async () => {
    const markup = `${RUN.replace('>', ' b="5%">')}${RUN.replace('>', ' b="1%">')}`;
    for (const page of [KIT + markup, markup + KIT]) {
      const { all, frame } = await openPage(page);
      expect(all('demo-transition').map(({ b }) => b)).to.deep.equal([0.05, 0.05]);
      expect(frame.faults.splice(0)).to.have.length(1);
    }
  });

  it('reaches into shadow roots, in a page that runs right to left under a <base href>', async () => {
    const { one } = await openPage(`<html dir="rtl"><base href="/elsewhere/">${KIT}${CURVE}<main></main>`);
    const root = Object.assign(one('main').attachShadow({ mode: 'closed' }), { innerHTML: RUN });
    expect(root.firstChild.b).to.equal(0.02);
    root.firstChild.b = 0.05;
    expect(one('growth-vs-b').b).to.equal(0.05);
  });
});
