import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { textsInForce, undoing, withChanges, withRivalsUndone } from '../../../dist/esm/figure/layers.js';

/** `rate` and `doubling` give the same thing in two ways. */
const definition = {
  parameters: { rate: { replaces: ['doubling'] }, doubling: { replaces: ['rate'] }, size: {}, years: {} },
  presets: { slow: { rate: '1', size: '10', facts: { unseen: true } }, fast: { rate: '9', years: '5' } },
};
const withExample = { ...definition, example: { preset: 'slow', unless: ['rate', 'doubling'] } };

const texts = (values = {}) => new Map(Object.entries(values));

const layersOf = ({ attributes, group, edits, scripted }) => ({
  attributes: texts(attributes),
  group: group && { preset: texts(group.preset), attributes: texts(group.attributes) },
  edits: texts(edits),
  scripted: texts(scripted),
});

const summary = (inForce) =>
  Object.fromEntries([...inForce].map(([name, { text, origin }]) => [name, `${text} ${origin}`]));
const inForce = (layers, of = definition, tables) => summary(textsInForce(of, layersOf(layers), tables));

describe('the text that counts', () => {
  it('is that of the strongest layer: preset, attribute, group, script, reader', () => {
    const preset = { preset: 'slow' };
    const attributes = { ...preset, rate: '2' };
    const group = { attributes: { rate: '3' } };
    const scripted = { rate: '4' };
    const rates = [
      {},
      { attributes: preset },
      { attributes },
      { attributes, group },
      { attributes, group, scripted, edits: scripted },
      { attributes, group, scripted, edits: { rate: '5' } },
    ].map((layers) => inForce(layers).rate);
    assert.deepEqual(rates, [undefined, '1 preset', '2 attribute', '3 group', '4 script', '5 reader']);
  });

  it('comes from a preset however its name is spelt, and leaves out the preset’s facts', () => {
    assert.deepEqual(inForce({ attributes: { preset: 'SLOW' } }), {
      preset: 'SLOW attribute',
      rate: '1 preset',
      size: '10 preset',
    });
  });

  it('comes from the reader’s preset in place of the author’s, under the author’s other attributes', () => {
    assert.deepEqual(inForce({ attributes: { preset: 'slow', years: '7' }, edits: { preset: 'fast' } }), {
      preset: 'fast reader',
      rate: '9 preset',
      years: '7 attribute',
    });
  });

  it('hides a weaker text that gives the same thing another way, but not one of its own layer', () => {
    assert.equal(inForce({ attributes: { preset: 'slow', doubling: '70' } }).rate, undefined);
    assert.deepEqual(inForce({ attributes: { rate: '1', doubling: '70' } }), {
      rate: '1 attribute',
      doubling: '70 attribute',
    });
  });

  it('is lent by a group’s preset, unless the figure names another of its own', () => {
    const group = { preset: { preset: 'slow', rate: '1', size: '10' } };
    assert.equal(inForce({ group }).size, '10 preset');
    assert.deepEqual(inForce({ group, attributes: { preset: 'fast' } }), {
      preset: 'fast attribute',
      rate: '9 preset',
      years: '5 preset',
    });
  });
});

describe('the built-in example', () => {
  it('stands under a reader’s changes and under attributes that do not give the model', () => {
    assert.equal(inForce({ attributes: { years: '3' }, edits: { rate: '2' } }, withExample).size, '10 preset');
  });

  it('gives way whole to the author’s model, the group’s, or a table', () => {
    assert.equal(inForce({ attributes: { doubling: '70' } }, withExample).size, undefined);
    assert.equal(inForce({ group: { attributes: { rate: '2' } } }, withExample).size, undefined);
    assert.deepEqual(inForce({}, withExample, { from: 'author', names: [] }), {});
  });
});

describe('a table', () => {
  const layers = { attributes: { preset: 'slow', years: '3' } };
  const names = ['rate', 'years'];

  it('of the author’s hides a preset’s texts, and not the attributes beside it', () => {
    const { rate, years, size } = inForce(layers, definition, { from: 'author', names });
    assert.deepEqual([rate, years, size], [undefined, '3 attribute', '10 preset']);
  });

  it('of the reader’s hides attributes too, and not what the reader then sets', () => {
    const { rate, years } = inForce({ ...layers, edits: { rate: '2' } }, definition, { from: 'reader', names });
    assert.deepEqual([rate, years], ['2 reader', undefined]);
  });
});

describe('changes', () => {
  const layers = layersOf({
    attributes: { size: '1' },
    scripted: { rate: '4', size: '2' },
    edits: { doubling: '9', size: '3', years: '8' },
  });
  const after = (changes) => summary(textsInForce(definition, withChanges(definition, layers, changes)));

  it('undo an earlier one that gave the same thing another way', () => {
    assert.deepEqual(withRivalsUndone(definition, { rate: '1' }), { doubling: null, rate: '1' });
    assert.deepEqual(withRivalsUndone(definition, { rate: null }), { rate: null });
  });

  it('leave the layers that they start from as they were', () => {
    assert.equal(after({ size: null }).size, '1 attribute');
    assert.equal(layers.edits.get('size'), '3');
  });

  it('of the reader’s can be undone alone, which brings back what a script had set', () => {
    assert.deepEqual(after(undoing(layers, 'reader')), { rate: '4 script', size: '2 script' });
  });

  it('can all be undone, which leaves the author’s values', () => {
    assert.deepEqual(after(undoing(layers, 'script')), { size: '1 attribute' });
  });
});
