// The small print of a figure with scenarios. What holds for only some runs says which.
import { listOf } from '../../i18n/lists.js';
import type { Words } from '../../i18n/words.js';
import type { Figure, Run } from '../figure.js';
import { remarksOf, valueText } from '../notes.js';
import { attributeFor } from '../parameter.js';
import { describe } from '../problem.js';
import { settingOf } from '../settings.js';
import { type NamedRun, agreeOn } from './runs.js';
import { namesOf } from './sentence.js';
import type { LeftOut } from './solving.js';
import { settable } from './variants.js';

type Said = (string | false | undefined)[] | undefined;

/** A text that starts by naming its run, as in "Chad: the UN's estimates", in its two parts. */
function named(text: string, { name }: Run): { whose?: string; rest: string } {
  const [, whose, rest] = /^([^:：]+?)(\s?[:：][^]*)$/.exec(text) ?? [];
  return whose && name.includes(whose) ? { whose, rest } : { rest: text };
}

/** Each text once, after the names of its runs, unless it is said of all. */
export function saidOf<R extends Run>(runs: readonly R[], say: (run: R) => Said, words: Words): string[] {
  const all = runs.flatMap((run) =>
    [...new Set(say(run))].flatMap((text) => (text ? { run, ...named(text, run) } : [])),
  );
  return [...new Set(all.map(({ rest }) => rest))].map((text) => {
    const some = all.filter(({ rest }) => rest === text);
    if (some[0].whose) return listOf([...new Set(some.map(({ whose = '' }) => whose))], words) + text;
    const isPlain = some.length === runs.length || some.every(({ run }) => text.includes(run.name));
    return isPlain
      ? text
      : words.t('pair', {
          name: namesOf(
            some.map(({ run }) => run),
            words,
          ),
          value: text,
        });
  });
}

/** What is said of a run's own choice of rows. The figure says as much of its own. */
export const remarksOn = (
  { figure, solved }: NamedRun,
  own: Figure,
  ...levels: Parameters<typeof remarksOf>[1][]
): string[] =>
  solved?.named.has('where')
    ? remarksOf(figure, ...levels).filter((text) => !remarksOf(own, ...levels).includes(text))
    : [];

/** A scenario's settings that make no difference to it. */
export function idleSettings({ figure, solved }: NamedRun, { t }: Words): string | false {
  const given = solved?.list === 'scenarios' ? [...solved.named].filter(([, text]) => text) : [];
  const idle = given.flatMap(([name]) => (figure.adjustments()[name]?.idle ? attributeFor(name) : []));
  return idle.length > 0 && t('noEffect', { name: idle.join(', ') });
}

export const leftOutWarning = ({ entry, fault }: LeftOut, words: Words): string =>
  words.t('notDrawn', { name: words.t('quoted', { name: entry.label }), message: describe(fault, words).message });

/** For each run, its values for all that the runs differ in. On paper, nothing else says what a scenario is. */
export function valuesOfRuns(runs: readonly NamedRun[], own: Figure, words: Words): string[] {
  const isSet = (name: string): boolean =>
    runs.some(
      ({ figure }) =>
        figure.texts.get(name)?.text !== own.texts.get(name)?.text &&
        /attribute|script|reader|group/.test(figure.texts.get(name)?.origin ?? own.texts.get(name)?.origin ?? ''),
    );
  const differing = settable(own.parameters).filter(
    (name) =>
      name in own.definition.parameters &&
      !words.withheld?.names.includes(name) &&
      isSet(name) &&
      runs.some(({ figure }) => !agreeOn(name, figure, own)),
  );
  return runs.flatMap((run) => {
    const pairs = differing.flatMap((name) => {
      if (!(name in run.figure.parameters)) return [];
      const setting = settingOf(run.figure, name);
      const value = !setting.hidden && !setting.idle && valueText(setting);
      return value && value !== run.name ? words.t('pair', { name: words.t(setting.label), value }) : [];
    });
    return pairs.length
      ? words.t('valuesOfRun', { name: namesOf([run], words), values: pairs.join(words.t('semicolon')) })
      : [];
  });
}
