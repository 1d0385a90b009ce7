import { WITHHELD } from '../i18n/words.js';
import { memoEach } from '../runtime/memo.js';
import type { Result, Scene } from './definition.js';
import type { Attempt, Figure } from './figure.js';

/** A copy as plain data, in which what does not exist is null. */
function plainData(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plainData);
  if (value && typeof value === 'object')
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plainData(item)]));
  return typeof value === 'number' ? (Number.isFinite(value) ? value + 0 : null) : (value ?? null);
}

/** Every result as plain data. */
export const resultsIn = memoEach((figure: Figure): Attempt<Record<string, unknown>> => {
  const declared = Object.entries(figure.display.results).filter(([, { isPart }]) => !isPart);
  return figure.attempt(({ solution, time }) =>
    Object.fromEntries(declared.map(([name, { of }]) => [name, plainData(of(solution, time))])),
  );
});

/** The results that are shown: those that the author names, or else the usual ones that apply. */
export const offeredReadouts = ({ definition: { results, shown }, values }: Figure, scene: Scene): readonly string[] =>
  values.readouts ?? shown.readouts.filter((name) => results[name].applies?.(scene.solution) ?? true);

/** A result in the reader's language, with or without the words of its unit. */
export function resultText(
  name: string,
  { of, unit, scale, amount }: Result,
  scene: Scene,
  style: 'amount' | 'number',
): string {
  const { solution, time, words } = scene;
  if (words.withheld?.names.includes(name)) return WITHHELD;
  const value = of(solution, time);
  const own = style === 'amount' && Number.isFinite(value) && amount?.(value as number, scene);
  if (own) return own;
  if (typeof value === 'boolean') return words.t(value ? 'yes' : 'no');
  if (typeof value === 'string') return words.t(`${name}.${value}`);
  return words[style](
    Number.isFinite(value) ? (value as number) * (scale?.(solution) ?? 1) : null,
    unit === 'word' ? undefined : unit,
  );
}
