// What a <model-value> or a <model-task> comes to, with no page.
import { type DefaultTreeAdapterTypes as Tree, parseFragment } from 'parse5';
import { judge } from '../../elements/model-task/goal.js';
import { modelTask } from '../../elements/model-task/messages.js';
import { localeOf } from '../../i18n/locale.js';
import { type Words, wordsFor } from '../../i18n/words.js';
import type { PageFigure } from '../../node/page-figures.js';
import { suggestion } from '../../page/console.js';
import { page } from '../../page/shared.js';
import { serveValue } from '../../widget/serve-value.js';

export interface Mention {
  /** Its start tag. */
  start: string;
  language: string;
}

function wordsIn(language: string): Words {
  const locale = localeOf(language);
  const translation = page.languages.get(locale.split('-')[0]);
  return wordsFor(locale, { modelTask }, translation && [translation]);
}

export function wordsForExercises(language: string): Record<string, string> {
  const { t } = wordsIn(language);
  return { exercise: t('exercise', { number: '{number}' }), hintLead: t('hintLead'), answers: t('answers') };
}

/** A value's text; or why it has none, or why a task cannot be done. */
export function outcomeOfMention(
  { start, language }: Mention,
  figures: PageFigure[],
): { text?: string; error?: string } {
  const { tagName, attrs } = parseFragment(start).childNodes[0] as Tree.Element;
  const { for: id = '', name = '', ...goal } = Object.fromEntries(attrs.map((one) => [one.name, one.value]));
  const named = figures.find(({ found }) => found.attributes.id === id);
  if (!named) return { error: `no figure in this chapter has the id “${id}”.` };
  const live = serveValue(named.figure, name).value;
  if (Array.isArray(live)) return { error: `its figure has no value called “${name}”.${suggestion(name, live)}` };
  // The figure has an error of its own to tell.
  if (!live) return {};
  if (tagName === 'model-value') return { text: live.text };
  const { t, thousands } = wordsIn(language);
  const verdict = judge(live, goal, thousands);
  return typeof verdict === 'object' ? { error: t(verdict.key, verdict.details) } : {};
}
