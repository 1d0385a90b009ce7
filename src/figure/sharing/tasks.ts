import { escaped } from './markup.js';

/** An exercise on a figure, as text. What is blank is left out. */
export type Task = Partial<Record<'text' | 'name' | 'min' | 'max' | 'equals' | 'hint' | 'answer', string>>;

/** @param language The figure's, if it has its own. It says how the numbers are read. */
export function taskMarkup({ text = '', hint, answer, ...goal }: Task, figureId: string, language?: string): string {
  const given = (texts: Record<string, string | undefined>): [string, string][] =>
    Object.entries(texts).flatMap(([name, one]) => (one?.trim() ? [[name, escaped(one.trim())]] : []));
  const attributes = given({ for: figureId, ...goal, lang: language }).map(([name, value]) => ` ${name}="${value}"`);
  const folded = given({ hint, answer }).map(([slot, content]) => ` <span slot="${slot}">${content}</span>`);
  return `<model-task${attributes.join('')}>${escaped(text.trim())}${folded.join('')}</model-task>`;
}
