import type { Remark } from '../i18n/remarks.js';
import { unmarked } from '../i18n/rich-text.js';
import { type Scene, hasOtherData, isAuthored } from './definition.js';
import type { Figure } from './figure.js';
import { attributeFor } from './parameter.js';
import { type Setting, settingOf, shownText, unitText } from './settings.js';
import { readersTables } from './tables.js';

const present = (texts: (string | false | undefined)[] = []): string[] => texts.filter((text) => text) as string[];

/** What is said of the tables at some levels. Undefined is the level of a plain note. */
export function remarksOf({ definition, data, scene, words }: Figure, ...levels: Remark['level'][]): string[] {
  const remarks = (data && scene && definition.tables?.review(data)) || [];
  return remarks.filter(({ level }) => levels.includes(level)).map(({ key, details }) => words.t(key, details));
}

/** The author's attributes that have no effect, with the reader's changes or without. In a group, another figure may use them. */
function idleAttributes({ definition, input, data, texts, values, adjustments }: Figure, scene: Scene): string[] {
  const { layers, tables } = input;
  if (layers.group || tables.from === 'reader') return [];
  const lacksTable = (name: string): boolean =>
    name !== 'src' &&
    name in (definition.tables?.parameters ?? {}) &&
    !data &&
    !(name === 'where' && (tables.from ?? values.country));
  const wasIdle = (name: string): boolean =>
    !!definition.adjust?.({ ...scene, solution: scene.baseline() ?? scene.solution })[name]?.idle;
  const given = [...layers.attributes].flatMap(([name, text]) =>
    text.trim() && isAuthored(texts.get(name)?.origin) ? name : [],
  );
  return given.filter((name) => lacksTable(name) || (adjustments()[name]?.idle && wasIdle(name))).map(attributeFor);
}

/** Whether an example stands in for a table that was left outside the figure. */
function missesItsTable({ definition, input: { tables, layers } }: Figure): boolean {
  const { attributes, scripted, group } = layers;
  const textOf = (name: string): string | undefined =>
    scripted.get(name) ?? attributes.get(name) ?? group?.attributes.get(name) ?? group?.preset.get(name);
  return !!tables.isOneOutside && !textOf('preset') && !hasOtherData(definition, textOf);
}

/** Doubts about the author's input. */
export function warningsOf(figure: Figure, scene: Scene): string[] {
  const { definition, input, texts, words } = figure;
  const idle = idleAttributes(figure, scene).join(', ');
  return present([
    ...input.rejoined.map((name) =>
      words.t('curled', { name: attributeFor(name), text: texts.get(name)?.text.slice(1, -1) ?? '' }),
    ),
    missesItsTable(figure) && words.t('tableOutside'),
    input.missingLanguage && words.t('noLanguage', { text: input.missingLanguage }),
    idle && words.t('noEffect', { name: idle }),
    ...remarksOf(figure, 'warning'),
    ...(definition.warnings?.(scene) ?? []),
  ]);
}

/** What changes the meaning of a view. */
export function caveatsOf(figure: Figure, scene: Scene, view: string): string[] {
  const { definition, input, words } = figure;
  const files = readersTables(input.tables)
    .map(({ name }) => name)
    .join(', ');
  return present([
    definition.views[view].caveat?.(scene),
    ...remarksOf(figure, 'standIn', undefined),
    ...(definition.caveats?.(scene) ?? []),
    files && words.t('ownFile', { text: files }),
  ]);
}

/** How to read a view. */
export const aboutView = ({ words }: Figure, view: string): string => words.t(`about.${view}`);

export const creditsOf = ({ definition }: Figure, scene: Scene): string[] => present(definition.notes?.(scene));

/** How to read the view, then caveats and credits. */
export const notesOf = (figure: Figure, scene: Scene, view: string): string[] => [
  aboutView(figure, view),
  ...caveatsOf(figure, scene, view),
  ...creditsOf(figure, scene),
];

/** A setting's value with its unit. Empty for a long matrix or list, which would swamp a line, and takes long to write. */
export function valueText(setting: Setting): string {
  const { parameter, options, value, words } = setting;
  if (Array.isArray(value) && value.length > 12) return '';
  const text = options?.find(([one]) => one && one === value)?.[1] ?? shownText(setting);
  if (typeof value === 'number' && (parameter.unit === 'years' || parameter.unit === 'age') && !setting.suffix)
    return words.exactAmount(Number(value.toPrecision(6)), 'years');
  const unit = typeof value === 'number' ? ` ${unitText(setting)}`.replace(' %', '%').trimEnd() : '';
  return text && text.length < 200 ? text + unit : '';
}

/** The values in force as one line, for paper and for pictures, which have no controls. */
export function valuesLine(figure: Figure): string {
  const pairs = Object.keys(figure.definition.parameters).map((name) => {
    const setting = settingOf(figure, name);
    const { label, parameter, hidden, idle, words } = setting;
    const value = hidden || idle || parameter.role === 'look' ? '' : valueText(setting);
    return value && words.t('pair', { name: unmarked(words.t(label)), value });
  });
  return present(pairs).join(' · ');
}
