// What stands in the place of the controls and the readouts: their values, as text.
import { escapedXml } from '../charts/svg.js';
import type { Scene } from '../figure/definition.js';
import type { Figure, Run } from '../figure/figure.js';
import { valueText } from '../figure/notes.js';
import { offeredReadouts, resultText } from '../figure/results.js';
import { resultsOfRuns } from '../figure/scenarios/results.js';
import { type Setting, settingOf } from '../figure/settings.js';
import type { Words } from '../i18n/words.js';
import { block, rich, room, span } from './markup.js';

/** A larger matrix is edited in a box that scrolls, and is about this many rows high. */
const [MOST_ROWS, ROWS_IN_BOX] = [12, 6];

/** "Name: value", in two halves that the styles can set apart. */
function pair({ t }: Words, name: string, value: string): string {
  const [label] = t('pair', { name: t(name), value: '\n' }).split('\n');
  return span('', rich(label)) + span('', escapedXml(value));
}

function kindsOf({ parameter: { editor }, options, value, slider, marks, words }: Setting): string {
  if (editor === 'span') return 'number slider';
  const isNumber = typeof value === 'number';
  return [
    (options ?? editor === 'country') && 'choice',
    isNumber && 'number',
    isNumber && slider && 'slider',
    marks && 'marks',
    // Only some numbers have a button that turns them into paths.
    !(isNumber && !words.has('overTime')) && editor,
  ]
    .filter(Boolean)
    .join(' ');
}

function valueItem(setting: Setting): string {
  const { label, parameter, value, words } = setting;
  if (parameter.editor === 'lines')
    return block(
      'lines',
      [words.t(label), ...String(value).split('\n')].map((line) => block('', escapedXml(line))).join(''),
    );
  const text = parameter.role === 'look' ? '' : valueText(setting);
  const size = parameter.editor === 'matrix' ? (value as unknown[]).length : 0;
  const rows = room('row').repeat(size > MOST_ROWS ? ROWS_IN_BOX : size);
  if (text) return block(kindsOf(setting), pair(words, label, text) + rows);
  return span(`unsaid ${kindsOf(setting)}`, room('', words.t(label)) + rows);
}

const list = (kind: string, items: string[]): string => (items.length ? span(kind, items.join('')) : '');

export const valuesList = (figure: Figure, names: readonly string[]): string =>
  list(
    'values',
    names.map((name) => valueItem(settingOf(figure, name))),
  );

/** A table of spans. Without styles, each run has a line that says what its numbers are. */
function resultsTable(figure: Figure, runs: Run[]): string {
  const { words } = figure;
  const results = resultsOfRuns(figure, runs);
  const unseen = { hidden: 'hidden' };
  const headings = span(
    'headings',
    span('', '') + results.map(({ heading }) => span('', rich(heading))).join(''),
    unseen,
  );
  const cell = (heading: string, text: string): string =>
    span('', span('said', `· ${rich(words.t('pair', { name: heading, value: '' }))}`) + `${escapedXml(text)} `);
  const rows = runs.map(({ name }, i) =>
    block('', span('', `${rich(name)} `) + results.map(({ heading, texts }) => cell(heading, texts[i])).join('')),
  );
  return results.length ? span('compared', headings + rows.join('')) : '';
}

export function resultsList(figure: Figure, scene: Scene): string {
  const runs = figure.display.runs?.(scene);
  if (runs) return resultsTable(figure, runs);
  const item = (name: string): string =>
    block('', pair(scene.words, name, resultText(name, figure.definition.results[name], scene, 'amount')));
  return list('results', offeredReadouts(figure, scene).map(item));
}
