import { expect } from 'chai';
import { inside, mount } from '../support/mount.js';
import { click, drag, nextFrame, pointIn, press, putPointerAway, typeInto, until } from '../support/reader.js';
import { buttonOf, eventsAt, fieldOf, labelsOf, sliderOf } from '../support/seen.js';

after(putPointerAway);

const isPlaying = (element) => !!buttonOf(element, 'Pause');
const leslie = (attributes = 'steps="200"') =>
  mount(`<leslie-matrix view="distribution" ${attributes}></leslie-matrix>`);

/** Presses play, and waits for time to move. */
async function play(element, name = 'step') {
  const start = element[name];
  buttonOf(element, 'Play').focus();
  await press('Enter');
  await until(() => element[name] !== start);
}

/** A player shows a new moment in every few, so one that lets a dozen pass has stopped. */
async function expectAtRest(element) {
  const events = eventsAt(element, 'input');
  for (let frame = 0; frame < 12; frame++) await nextFrame();
  expect(events).to.deep.equal([]);
}

describe('The player', () => {
  for (const [markup, name] of [
    ['<leslie-matrix steps="200"></leslie-matrix>', 'step'],
    ['<age-transition></age-transition>', 'year'],
    ['<population-pyramid></population-pyramid>', 'year'],
  ]) {
    it(`of ${markup.split('></')[0]}> waits to be asked, plays, and pauses`, async () => {
      const element = await mount(markup);
      const start = element[name];
      await expectAtRest(element);
      await play(element, name);
      await press(' ');
      expect(isPlaying(element)).to.equal(false);
      expect(element[name]).to.be.above(start);
      expect(Number(fieldOf(element, name).value)).to.equal(element[name]);
      await expectAtRest(element);
    });
  }

  it('shows each step in turn, stops at the end with one change event, and then plays from the start', async () => {
    const element = await leslie('steps="2" step="1"');
    const seen = [];
    element.addEventListener('input', () => seen.push(element.step));
    element.addEventListener('change', () => seen.push('change'));
    for (const ends of [2, 6]) {
      await click(buttonOf(element, 'Play'));
      await until(() => seen.length >= ends && !isPlaying(element));
    }
    expect(seen).to.deep.equal([2, 'change', 0, 1, 2, 'change']);
  });

  it('scrubs by pointer, by keys and by typing', async () => {
    const element = await leslie('steps="10"');
    await drag([0.02, 0.5].map((across) => pointIn(sliderOf(element, 'step'), across)));
    expect(element.step).to.equal(5);
    sliderOf(element, 'step').focus();
    await press('ArrowRight');
    expect(labelsOf(element)).to.include('At step 6');
    await typeInto(fieldOf(element, 'step'), '9');
    expect(sliderOf(element, 'step').value).to.equal('9');
  });

  it('shows the last moment when a later one is typed', async () => {
    const element = await leslie('steps="10" step="10"');
    await typeInto(fieldOf(element, 'step'), '99');
    expect([element.step, fieldOf(element, 'step').value]).to.deep.equal([10, '10']);
  });

  const takeOvers = {
    'the reader scrubs': (element) => click(sliderOf(element, 'step')),
    'the reader turns to its field': (element) => fieldOf(element, 'step').focus(),
    'the figure is reset': (element) => element.reset(),
    'a script sets the moment': (element) => (element.step = 190),
    'a view without time is chosen': (element) => (element.view = 'elasticity'),
    'the inputs become invalid': (element) => (element.initial = 'none'),
    'the figure leaves the page': (element) => element.remove(),
  };
  for (const [when, takeOver] of Object.entries(takeOvers)) {
    it(`stops when ${when}`, async () => {
      const element = await leslie();
      await play(element);
      await takeOver(element);
      await nextFrame();
      await expectAtRest(element);
      expect(element.step).to.be.below(200);
    });
  }

  it('plays on while another value changes', async () => {
    const element = await leslie();
    await play(element);
    element.fertilityScale = 0.9;
    const { step } = element;
    await until(() => element.step > step + 1 || !isPlaying(element));
    expect(element.step).to.be.above(step + 1);
  });

  it('is left out with the other controls', async () => {
    expect(inside(await leslie('controls="none"'), '[part~=player]')).to.equal(null);
  });
});
