import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inTime, task } from '../../../dist/esm/runtime/task.js';

/** A clock that only the work moves: each of its ten steps takes 10 ms. */
function slowly(test) {
  const clock = { now: 0 };
  test.mock.method(performance, 'now', () => clock.now);
  const work = task(function* () {
    for (let step = 0; step < 10; step++) yield void (clock.now += 10);
    return 'done';
  });
  return { clock, work };
}

describe('a task', () => {
  it('stops when its time is up, and goes on from there', (t) => {
    const { clock, work } = slowly(t);
    const turns = [1, 2, 3].map(() => [inTime(35, work), clock.now]);
    assert.deepEqual(turns, [
      [undefined, 40],
      [undefined, 80],
      [{ value: 'done' }, 100],
    ]);
  });

  it('runs to its end for whoever sets no limit, and is then there at once for all', (t) => {
    const { clock, work } = slowly(t);
    inTime(5, work);
    assert.deepEqual([work(), inTime(0, work), clock.now], ['done', { value: 'done' }, 100]);
  });

  it('takes one step even if other work has used up the time, so that it cannot starve', (t) => {
    const { clock, work } = slowly(t);
    inTime(5, () => ((clock.now += 1000), work()));
    assert.equal(clock.now, 1010);
  });

  it('can be stopped inside another that takes its steps, and is not broken by one that calls it', (t) => {
    const { clock, work } = slowly(t);
    const stepping = task(function* () {
      return yield* work.steps();
    });
    const calling = task(function* () {
      yield work();
    });
    assert.deepEqual([inTime(15, stepping), clock.now], [undefined, 20]);
    inTime(15, calling);
    assert.deepEqual([stepping(), clock.now], ['done', 100]);
  });

  it('gives its fault to everyone who asks', () => {
    const failing = task(function* () {
      yield;
      throw new RangeError('no');
    });
    for (const ask of [() => inTime(1e9, failing), failing]) assert.throws(ask, RangeError);
  });
});
