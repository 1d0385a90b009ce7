import { expect } from 'chai';
import { TAGS, eachView } from '../support/figures.js';
import { inside, mount } from '../support/mount.js';
import { drag, moveTo, pointIn, press, putPointerAway } from '../support/reader.js';
import { chartOf, eventsAt, fieldOf, junkIn, labelsOf, pairsOf, textOf } from '../support/seen.js';

afterEach(putPointerAway);

const readOff = (element) => pairsOf(element, 'read-off');

/** The point of the chart above a value, found as a reader would: from the labels of the lower axis. */
function above(element, value) {
  const [, y] = pointIn(chartOf(element));
  const ticks = [...chartOf(element).querySelectorAll('text[text-anchor=middle]')].filter((label) =>
    /^[\d.]+%?$/.test(textOf(label)),
  );
  const [[v0, x0], [v1, x1]] = ticks
    .slice(0, 2)
    .map((tick) => [parseFloat(textOf(tick)), Number(tick.getAttribute('x'))]);
  return [chartOf(element).getBoundingClientRect().left + x0 + ((x1 - x0) * (value - v0)) / (v1 - v0), y];
}

/** The test runner has no finger, so this sends the events that one would. */
function touch(element, ...events) {
  for (const [type, clientX, clientY] of events)
    inside(element, '[part=chart]').dispatchEvent(new PointerEvent(type, { pointerType: 'touch', clientX, clientY }));
}

describe('Reading values off a chart', () => {
  const doubling = () => mount('<leslie-matrix matrix="2" initial="3" steps="6"></leslie-matrix>');

  it('follows the pointer, and ends when it leaves', async () => {
    const element = await doubling();
    await moveTo(above(element, 4));
    expect(readOff(element)).to.include({ Step: '4', Total: '48' });
    await moveTo(above(element, 2));
    expect(readOff(element)).to.include({ Step: '2', Total: '12' });
    await putPointerAway();
    await element.updateComplete;
    expect(readOff(element)).to.deep.equal({});
  });

  it('follows the arrow keys, Home and End, and ends with Escape', async () => {
    const element = await doubling();
    inside(element, '[part=chart]').focus();
    const totals = [];
    for (const key of ['ArrowRight', 'ArrowRight', 'End', 'ArrowRight', 'ArrowLeft', 'Home', 'Escape']) {
      await press(key);
      totals.push(readOff(element).Total);
    }
    expect(totals).to.deep.equal(['3', '6', '192', '192', '96', '3', undefined]);
  });

  it('stays behind a lifted finger', async () => {
    const element = await doubling();
    const point = above(element, 4);
    touch(element, ['pointerdown', ...point], ['pointerup', ...point], ['pointerleave', ...point]);
    await element.updateComplete;
    expect(readOff(element)).to.include({ Total: '48' });
  });

  for (const tag of TAGS) {
    it(`works by keys and pointer in every view of <${tag}>, within the chart of a phone`, async () => {
      const element = await mount(`<${tag}></${tag}>`, { width: 320 });
      for await (const view of eachView(element)) {
        const readings = [];
        inside(element, '[part=chart]').focus();
        for (const act of [
          () => press('Home'),
          () => press('End'),
          () => press('Escape').then(() => moveTo(pointIn(chartOf(element)))),
        ]) {
          await act();
          const [box, chart] = [inside(element, '[part=read-off]'), chartOf(element)].map((node) =>
            node.getBoundingClientRect(),
          );
          expect(
            [box.left >= chart.left, box.right <= chart.right + 1, box.bottom <= chart.bottom],
            view,
          ).to.not.include(false);
          expect(junkIn(element), view).to.equal(undefined);
          readings.push(readOff(element));
        }
        expect(readings[0], view).to.not.deep.equal(readings[1]);
        await putPointerAway();
      }
    });
  }
});

describe('Dragging on a chart', () => {
  for (const view of ['growth', 'composition', 'regimes']) {
    it(`sets b in the ${view} view, through all three regimes`, async () => {
      const element = await mount(`<growth-vs-b view="${view}"></growth-vs-b>`);
      const [events, regimes] = [eventsAt(element, 'change'), []];
      await drag(
        [3, 2, 3.5, 5].map((percent) => above(element, percent)),
        () => regimes.push(element.results.regime),
      );
      expect(regimes).to.deep.equal(['none', 'partial', 'complete']);
      expect(element.b).to.be.closeTo(0.05, 3e-4);
      expect(Number(fieldOf(element, 'b').value)).to.be.closeTo(100 * element.b, 1e-9);
      expect(events).to.have.length(1);
    });
  }

  it('sets the age of a life table', async () => {
    const element = await mount('<life-table></life-table>');
    await drag([above(element, 30), above(element, 65)]);
    expect(element.age).to.equal(65);
  });

  it('takes Ricker’s map through its doublings into chaos', async () => {
    const element = await mount('<population-growth model="ricker" view="bifurcation"></population-growth>');
    const periods = [];
    await drag(
      [1, 1.5, 2.3, 2.6, 2.8].map((r) => above(element, r)),
      () => periods.push(element.results.period),
    );
    expect(periods).to.deep.equal([1, 2, 4, null]);
  });

  it('raises a quota until the two equilibria have met', async () => {
    const element = await mount('<population-growth preset="overfishing" view="bifurcation"></population-growth>');
    const counts = [];
    await drag(
      [20, 70, 80].map((quota) => above(element, quota)),
      () => counts.push(element.results.equilibria.length),
    );
    expect([counts, element.results.finalSize]).to.deep.equal([[3, 1], 0]);
  });

  it('stops at the ends of the slider, though the pointer goes on', async () => {
    const element = await mount('<growth-vs-b b-range="1% 4%"></growth-vs-b>');
    const [x, y] = pointIn(chartOf(element));
    await drag([
      [x, y],
      [2, y],
    ]);
    expect(element.b).to.equal(0.01);
    await drag([
      [x, y],
      [700, y],
    ]);
    expect(element.b).to.equal(0.04);
  });

  it('changes nothing where the author has withheld the control', async () => {
    const element = await mount('<growth-vs-b controls="none"></growth-vs-b>');
    await drag([above(element, 2), above(element, 5)]);
    expect(element.b).to.equal(0.035);
  });

  it('changes nothing under a finger that is scrolling the page', async () => {
    const element = await mount('<growth-vs-b></growth-vs-b>');
    const [x, y] = above(element, 2);
    // A browser sends a move or two before it knows that a touch is a scroll.
    touch(element, ['pointerdown', x, y], ['pointermove', x + 1, y - 12], ['pointercancel', x + 1, y - 12]);
    expect(element.b).to.equal(0.035);
    touch(element, ['pointerdown', x, y], ['pointermove', above(element, 5)[0], y]);
    expect(element.b).to.be.closeTo(0.05, 3e-4);
  });

  it('sets β across its threshold', async () => {
    const element = await mount('<critical-fertility view="threshold" beta="3"></critical-fertility>');
    await drag([above(element, 4), above(element, 2)]);
    expect(element.beta).to.be.closeTo(2, 0.03);
    expect(element.results.bounded).to.equal(true);
  });

  it('sets b with continuous age', async () => {
    const element = await mount('<age-transition view="growth"></age-transition>');
    await drag([above(element, 20), above(element, 10)]);
    expect(element.b).to.be.closeTo(0.1, 0.002);
  });
});

describe('The growth view of <growth-vs-b>', () => {
  it('names the regimes and the marks, and says when no b gives one', async () => {
    const element = await mount(`<growth-vs-b marks="Chad: 3.3%; Côte d'Ivoire: 2.4%"></growth-vs-b>`);
    const words = labelsOf(element).join(' ');
    for (const part of ['No transition', 'Partial', 'Complete', "Côte d'Ivoire 2.4%", 'Chad 3.3%: no b gives this'])
      expect(words).to.include(part);
    const [chad, ivoryCoast] = element.results.marks;
    expect(chad).to.deep.equal({ label: 'Chad', growthRate: 0.033, b: null });
    // b = c(a₁ − a₂)/(λ + c + m).
    expect(ivoryCoast.b).to.be.closeTo((0.05 * 0.06) / 0.094, 1e-12);
  });
});
