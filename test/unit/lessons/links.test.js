import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { lessonMarkup } from '../../../dist/esm/lessons/lesson-markup.js';
import { decodeLesson, encodeLesson } from '../../../dist/esm/lessons/lesson.js';

const VERSION_1 =
  'lesson=1&tag=h2&text=Owls+%26+voles&tag=leslie-matrix&id=owls&steps=20&data=1+4%0A0.5+0' +
  '&tag=model-step&for=owls&set=steps%3D5&before=Try&text=five&after=.' +
  '&tag=model-question&for=owls&name=lambda&within=2%25&text=%CE%BB%3F&hint=Square+it';

it('a link to a lesson of version 1 opens whole', () => {
  assert.deepEqual(lessonMarkup(decodeLesson(VERSION_1)).split('\n'), [
    '<h2>Owls &amp; voles</h2>',
    '<leslie-matrix id="owls" steps="20" data-table="1 4&#10;0.5 0">&nbsp;</leslie-matrix>',
    '<p>Try <model-step for="owls" set="steps=5">five</model-step>.</p>',
    '<model-question for="owls" name="lambda" within="2%">&#955;? <span slot="hint">Square it</span></model-question>',
  ]);
});

it('a later version, and an attribute that a passage lacks, are refused by name', () => {
  assert.throws(() => decodeLesson(VERSION_1.replace('lesson=1', 'lesson=2')), { code: 'newerLink' });
  assert.throws(() => decodeLesson(`${VERSION_1}&onclick=x`), /no attribute “onclick”/);
});

it('any text comes back from a link as it was', () => {
  const text = fc
    .oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom('&tag=p', 'a#b?c', '%26', '+'))
    .map((one) => `x${one}x`);
  fc.assert(
    fc.property(text, text, text, (words, caption, table) => {
      const figure = { tag: 'life-table', attributes: [['caption', caption]], data: [table, table], source: [] };
      const lesson = [{ tag: 'p', texts: { text: words } }, figure, figure];
      assert.deepEqual(decodeLesson(encodeLesson(lesson)), lesson);
      assert.match(lessonMarkup(lesson), /^(<p>[^<>]*<\/p>)(\n<life-table[^<>]*>&nbsp;<\/life-table>){2}$/);
      assert.doesNotMatch(lessonMarkup(lesson), /[^\0-\x9f]/);
    }),
    { seed: 26 },
  );
});
