// The sentence of a figure with scenarios. It is made of their results, and of their lines as they are drawn.
import { shareOneLine } from '../../charts/comparing/overlay.js';
import { valueAt, widestGap } from '../../charts/comparing/main-lines.js';
import type { Axis } from '../../charts/axes.js';
import type { Plot } from '../../charts/plot.js';
import type { Domain } from '../../charts/types.js';
import { listOf } from '../../i18n/lists.js';
import type { Words } from '../../i18n/words.js';

import type { AnyDefinition } from '../definition.js';
import type { Run } from '../figure.js';
import { resultText } from '../results.js';

/** “A”, “B” and “C”. */
export const namesOf = (runs: readonly Pick<Run, 'name'>[], words: Words): string =>
  listOf(
    runs.map(({ name }) => words.t('quoted', { name })),
    words,
  );

/** One quantity for one run. */
interface Valued extends Pick<Run, 'name'> {
  value: unknown;
  text: string;
}

/** The runs at either end. Those that read the same share the place. Nothing, if all do. */
function extremesOf(all: Valued[], words: Words): Record<'highest' | 'most' | 'lowest' | 'least', string> | undefined {
  const sorted = [...all].sort((a, b) => Number(a.value) - Number(b.value));
  const [least, most] = [sorted[0].text, sorted[sorted.length - 1].text];
  const [lowest, highest] = [least, most].map((end) =>
    namesOf(
      all.filter(({ text }) => text === end),
      words,
    ),
  );
  return least === most ? undefined : { highest, most, lowest, least };
}

/** A result for each run. Nothing, unless every run has one: what does not exist may be the largest of all. */
function valuesOf({ results }: AnyDefinition, name: string, runs: readonly Run[]): Valued[] | undefined {
  const { of, applies, scale, per } = results[name];
  if (new Set(runs.map(({ scene }) => per?.(scene.solution))).size > 1) return undefined;
  if (!runs.every(({ scene }) => applies?.(scene.solution) ?? true)) return undefined;
  const all = runs.map(({ name: label, scene }) => {
    const given = of(scene.solution, scene.time);
    const value = typeof given === 'number' ? given * (scale?.(scene.solution) ?? 1) : given;
    return { name: label, value, text: resultText(name, results[name], scene, 'amount') };
  });
  return all.every(({ value }) =>
    typeof value === 'number' ? Number.isFinite(value) : value !== null && value !== undefined,
  )
    ? all
    : undefined;
}

/** The first of some results in which the runs differ, in words; with the values that it gives. */
function onResults(
  definition: AnyDefinition,
  names: readonly string[],
  runs: readonly Run[],
  words: Words,
): { said: string; values?: string } {
  let same = '';
  for (const result of names) {
    const all = valuesOf(definition, result, runs);
    if (!all) continue;
    const name = words.t(result);
    const texts = [...new Set(all.map(({ text }) => text))];
    same ||= texts.length < 2 ? words.t('compare.same', { name, value: texts[0] }) : '';
    const extremes = typeof all[0].value === 'number' && extremesOf(all, words);
    if (extremes)
      return { said: words.t('compare.range', { name, ...extremes }), values: Object.values(extremes).join() };
    const each = texts.map((value) =>
      words.t('compare.value', {
        value,
        names: namesOf(
          all.filter(({ text }) => text === value),
          words,
        ),
      }),
    );
    if (each.length > 1) return { said: words.t('compare.words', { name, values: each.join(words.t('semicolon')) }) };
  }
  return { said: same };
}

/** Nothing, on an axis of some parameter: it is the runs' own values of that which matter. */
function whereOn({ label, unit }: Axis, x: number, words: Words): string | undefined {
  const { t } = words;
  const value = words.exact(Number(x.toPrecision(unit === 'year' ? 6 : 4)), unit);
  if (label === t('time')) return t('where.time', { span: words.exactAmount(Number(x.toPrecision(4)), 'years') });
  const kind = (['year', 'age', 'step'] as const).find((one) => label === t(one));
  return kind || unit === 'year' || label.startsWith(t('age'))
    ? t(`where.${kind ?? 'other'}`, { name: label, value })
    : undefined;
}

/** Where the lines are furthest apart, unless those are the very values that have just been `said`. */
function onLines(runs: readonly Run[], plots: Plot[], words: Words, within?: Domain, said?: string): string {
  if (shareOneLine(plots)) return words.t('compare.alike');
  const gap = widestGap(plots, within);
  const where = gap && whereOn(plots[0].x, gap.x, words);
  if (!where) return '';
  const all = gap.heights.map((height, i) => {
    const value = valueAt(plots[i], height);
    return { name: runs[i].name, value, text: words.amount(value, plots[i].y.unit) };
  });
  const extremes = all.every(({ value }) => Number.isFinite(value)) && extremesOf(all, words);
  if (!extremes || Object.values(extremes).join() === said) return '';
  return words.t('compare.apart', { where, ...extremes });
}

/** @param lines The runs' plots, if their lines are laid over one another; and the stretch of x that is in view. */
export function comparingSentence(
  definition: AnyDefinition,
  view: string,
  runs: readonly Run[],
  lines?: { plots: Plot[]; within?: Domain },
): string {
  const { words } = runs[0].scene;
  const { headline } = definition.views[view];
  const names = [...(headline ? [headline] : []), ...(definition.headlines ?? []), ...definition.shown.readouts];
  const { said, values } = onResults(definition, names, runs, words);
  const apart = lines && onLines(runs, lines.plots, words, lines.within, lines.within ? undefined : values);
  // A result may be of a part of the lines that is out of view.
  const sentence = [!(apart && lines.within) && said, apart].filter(Boolean).join(' ');
  return sentence || words.t('compare.none', { names: namesOf(runs, words) });
}
