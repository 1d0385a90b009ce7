import { unmarked } from '../i18n/rich-text.js';
import type { Scene } from './definition.js';
import type { Editor } from './editor.js';
import type { Figure } from './figure.js';
import { attributeFor } from './parameter.js';
import { shownText, unitText } from './parts/fields.js';
import { settingOf } from './settings.js';

const present = (texts: (string | false | undefined)[] = []): string[] => texts.filter((text) => text) as string[];

/** Doubts about the author's input. */
export function warningsOf({ definition, inputs, state }: Figure, scene: Scene): string[] {
  const curled = inputs.attributes.mended.map((name) =>
    scene.words.t('curled', { name: attributeFor(name), text: state.stack.get(name)?.text.slice(1, -1) ?? '' }),
  );
  return [...curled, ...present(definition.warnings?.(scene))];
}

/** How to read the view, then caveats and credits. */
export function notesOf({ definition, tables }: Figure, scene: Scene, view: string): string[] {
  const { t } = scene.words;
  const opened = tables?.opened.map(({ name }) => name).join(', ');
  return present([
    t(`about.${view}`),
    definition.views[view].note?.(scene),
    ...(definition.notes?.(scene) ?? []),
    opened && t('ownFile', { text: opened }),
  ]);
}

/** The values in force as one line, for paper and for pictures, which have no controls. */
export function valuesLine(figure: Figure, editor: Editor): string {
  const pairs = Object.keys(figure.definition.parameters).map((name) => {
    const setting = settingOf(figure, editor, name);
    const { parameter, value, hidden, words } = setting;
    // A long matrix or list would swamp the line, and takes long to write.
    if (hidden || parameter.role === 'look' || (Array.isArray(value) && value.length > 12)) return '';
    const text = parameter.choices && value ? words.t(`${name}.${value as string}`) : shownText(setting);
    const unit = typeof value === 'number' ? ` ${unitText(setting)}`.replace(' %', '%').trimEnd() : '';
    return text && text.length < 200 && words.t('pair', { name: unmarked(words.t(name)), value: text + unit });
  });
  return present(pairs).join(' · ');
}
