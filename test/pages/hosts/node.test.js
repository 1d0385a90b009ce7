import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { FIGURES } from '../../tags.js';

describe('in Node, as when a page is rendered on a server', () => {
  it('the elements import with no error, together and one by one, and invent no page', async () => {
    const { GrowthVsB } = await import('demography-elements');
    assert.equal(typeof GrowthVsB, 'function');
    const tags = readdirSync('dist/elements').flatMap((file) => /^(.*)\.js$/.exec(file)?.[1] ?? []);
    assert.equal(tags.length, [...FIGURES, 'model-question', 'model-step', 'model-task', 'model-value'].length);
    for (const tag of tags) await import(`demography-elements/${tag}`);
    assert.deepEqual([typeof window, typeof document], ['undefined', 'undefined']);
  });
});
