// Parameters and results that an author's own text declares. A figure's definition then has them beside its usual ones,
// so that controls, links, groups, live numbers, tasks and scenarios treat all alike.
import type { Words } from '../i18n/words.js';
import { InputError } from '../input/errors.js';
import { readPairs, writePairs } from '../input/pairs.js';
import { memoEach } from '../runtime/memo.js';
import { allParameters } from './common-parameters.js';
import type { AnyDefinition, Declaring, Origin } from './definition.js';
import type { FigureInput, Settling } from './figure.js';
import { type Layers, type Texts, type TextsInForce, textsInForce } from './layers.js';
import { type Parameter, attributeFor, isDeclared, neutralText, number, textFor } from './parameter.js';

/** What a text adds to a definition. A parameter may also take the place of a usual one, to know the author's names. */
export interface Declared extends Pick<AnyDefinition, 'parameters' | 'results' | 'shown'> {
  /** For each of its parameters and results. */
  labels(words: Words): ReadonlyMap<string, string>;
}

interface Declarer extends Pick<Declaring, 'by' | 'nameFor'> {
  /** Throws at a faulty text. With none, it is the parameter's default that counts. */
  declare(text: string | undefined, thousands: string): Declared;
}

const anyNumber = number({ default: undefined, least: -1e15 });

/** The list that gives values to declared parameters: `r: 1.1; H(0): 25`. A script may give it as an object. */
export function valuesList(nameFor: Declaring['nameFor']): Parameter<Record<string, number> | undefined> {
  const pairsIn = (text: string): [string, string][] =>
    readPairs(text.replace(/, (?=[^\s:=]+ ?[:=])/g, ';'), 'r: 0.5').map(([symbol, value]) => [nameFor(symbol), value]);
  return {
    default: undefined,
    isOwn: true,
    isKept: false,
    read(text) {
      const names = pairsIn(text).map(([name]) => attributeFor(name));
      const twice = names.find((name, i) => names.indexOf(name) < i);
      if (twice) throw new InputError('conflict', { wording: 'valueTwice', text: twice });
      // Its values are read one by one, where they have been spread.
      return undefined;
    },
    write: (values) =>
      writePairs(Object.entries(values).map(([name, value]) => [name, textFor(anyNumber, value) ?? ''])),
    spreads(text) {
      try {
        return pairsIn(text);
      } catch {
        return [];
      }
    },
  };
}

const RANKS: (Origin | undefined)[] = ['preset', 'attribute', 'group', 'script', 'reader'];

/** Whether a text was written for other equations than those in force, which have been set since. */
function isOutdated(name: string, texts: TextsInForce, by: string): boolean {
  const rankOf = (one: string): number => RANKS.indexOf(texts.get(one)?.origin);
  return rankOf(name) < Math.max(rankOf(by), rankOf('preset'));
}

/** The fault of a list that gives a value to what has none. */
function faultInList({ parameters }: AnyDefinition, texts: TextsInForce, by: string): InputError | undefined {
  const [name = '', { spreads = undefined } = {}] = Object.entries(parameters).find(([, one]) => one.spreads) ?? [];
  const [unknown] = [...(spreads?.(texts.get(name)?.text ?? '') ?? [])].find(([one]) => !(one in parameters)) ?? [];
  if (!unknown || isOutdated(name, texts, by)) return undefined;
  const choices = Object.keys(parameters).filter(isDeclared).map(attributeFor).join(', ');
  return new InputError('notChoice', { text: attributeFor(unknown), choices }, { name });
}

/** Without the values of parameters that are not declared. An outdated list of names keeps those that still hold. */
function fitted(layers: Layers, definition: AnyDefinition, texts: TextsInForce, by: string): Layers {
  const parameters = allParameters(definition);
  const isRead = (name: string, text: string): boolean => neutralText(parameters[name], text, '') !== undefined;
  const stale = [...texts].filter(
    ([name, { text }]) => parameters[name]?.role === 'look' && isOutdated(name, texts, by) && !isRead(name, text),
  );
  const mended = new Map(
    stale.map(([name, { text }]) => [
      name,
      text
        .split(/[\s,;]+/)
        .filter((word) => isRead(name, word))
        .join(' '),
    ]),
  );
  const fit = (all: Texts): Texts =>
    [...all.keys()].every((name) => name in parameters && !mended.has(name))
      ? all
      : new Map(
          [...all].flatMap(([name, text]) =>
            name in parameters && mended.get(name) !== '' ? [[name, mended.get(name) ?? text]] : [],
          ),
        );
  const { attributes, group, edits, scripted, unset = [] } = layers;
  return {
    ...layers,
    attributes: fit(attributes),
    group: group && { ...group, attributes: fit(group.attributes) },
    edits: fit(edits),
    scripted: fit(scripted),
    unset: [...unset, ...mended.keys()],
  };
}

/** @param element Gives the definition that this is to be part of. */
export function declaringOf(element: () => AnyDefinition, { declare, ...rest }: Declarer): Settling {
  const derived = memoEach(
    (thousands: string, text?: string): { definition: AnyDefinition; wordsFrom(words: Words): Words } => {
      const plain = element();
      try {
        const { labels, ...own } = declare(text, thousands);
        const wordsFrom = memoEach((words: Words): Words => {
          const known = labels(words);
          return { ...words, t: (key, details) => known.get(key) ?? words.t(key, details) };
        });
        const parameters = { ...plain.parameters, ...own.parameters };
        return {
          definition: { ...plain, ...own, parameters, results: { ...plain.results, ...own.results } },
          wordsFrom,
        };
      } catch {
        // The parameter's own parser reports the fault.
        return { definition: plain, wordsFrom: (words) => words };
      }
    },
    (thousands, text) => `${thousands} ${text}`,
  );

  function settle(input: FigureInput): [AnyDefinition, FigureInput] {
    const { layers, words } = input;
    const texts = textsInForce(element(), layers);
    const { definition, wordsFrom } = derived(words.thousands, texts.get(rest.by)?.text);
    const fault = input.fault ?? (definition === element() ? undefined : faultInList(definition, texts, rest.by));
    return [
      definition,
      { ...input, layers: fitted(layers, definition, texts, rest.by), words: wordsFrom(words), fault },
    ];
  }

  return {
    ...rest,
    parameter: anyNumber,
    definitionFor: (text, thousands) => derived(thousands, text).definition,
    settle,
  };
}
