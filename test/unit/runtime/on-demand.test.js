import assert from 'node:assert/strict';
import { describe, it, mock } from 'node:test';
import { NotLoaded, fetchedPart, partsSettled } from '../../../dist/esm/runtime/on-demand.js';
import { inTime } from '../../../dist/esm/runtime/task.js';

describe('a part that is fetched', () => {
  it('is asked for on first use, once, and pauses the work that needs it', async () => {
    const fetchCode = mock.fn(async () => 'code');
    const part = fetchedPart(fetchCode);
    assert.equal(fetchCode.mock.callCount(), 0);
    assert.deepEqual([inTime(1000, part), inTime(1000, part), part.isHere], [undefined, undefined, false]);
    await partsSettled();
    assert.deepEqual([inTime(1000, part), part.isHere, fetchCode.mock.callCount()], [{ value: 'code' }, true, 1]);
  });

  it('names its file when it fails, and is not asked for again at every drawing', async () => {
    const fetchCode = mock.fn(() => Promise.reject(new Error('parts/a.js')));
    const part = fetchedPart(fetchCode);
    inTime(1000, part);
    await partsSettled();
    for (let i = 0; i < 3; i++)
      assert.throws(part, (fault) => fault instanceof NotLoaded && fault.message === 'parts/a.js');
    assert.equal(fetchCode.mock.callCount(), 1);
  });

  it('is tried again when someone asks for it', async () => {
    const answers = [() => Promise.reject(new Error('parts/a.js')), async () => 'code'];
    const part = fetchedPart(() => answers.shift()());
    await assert.rejects(part.load(), NotLoaded);
    assert.deepEqual([await part.load(), part()], ['code', 'code']);
  });
});
