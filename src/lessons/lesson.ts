// A lesson as text: figures, with passages between them. One figure alone is the shortest lesson.
import { type Snapshot, decode, encode } from '../figure/sharing/link-format.js';
import { InputError } from '../input/errors.js';

/** For each kind of passage: the attributes of its element, and the texts that go in it or round it. */
export const PASSAGES = {
  h2: { attributes: [], texts: ['text'] },
  p: { attributes: [], texts: ['text'] },
  'model-step': { attributes: ['for', 'set', 'lang'], texts: ['before', 'text', 'after'] },
  'model-task': {
    attributes: ['for', 'name', 'min', 'max', 'equals', 'only', 'also', 'lang'],
    texts: ['text', 'hint', 'answer'],
  },
  'model-question': { attributes: ['for', 'name', 'within', 'set', 'lang'], texts: ['text', 'hint', 'answer'] },
} as const;

export type PassageTag = keyof typeof PASSAGES;

/** A heading, a paragraph, a step, a task or a question. */
export interface Passage {
  tag: PassageTag;
  /** Plain texts, by the names in `PASSAGES`. What is blank is left out. */
  texts: Record<string, string | undefined>;
}

export type Block = Snapshot | Passage;

export type Lesson = readonly Block[];

export const isPassageTag = (tag = ''): tag is PassageTag => Object.hasOwn(PASSAGES, tag);

export const isPassage = (block: Block): block is Passage => 'texts' in block;

export const isExercise = ({ tag }: Block): boolean => tag === 'model-task' || tag === 'model-question';

export const figuresIn = (lesson: Lesson): Snapshot[] => lesson.filter((block): block is Snapshot => !isPassage(block));

export const attributeOf = ({ attributes }: Pick<Snapshot, 'attributes'>, name: string): string | undefined =>
  new Map(attributes).get(name);

export const languageOf = (figure: Snapshot): string => attributeOf(figure, 'lang') ?? 'en';

/** Those of a passage's texts that have these names, and are not blank. */
export const textsOf = ({ texts }: Passage, names: readonly string[]): [name: string, text: string][] =>
  names.flatMap((name): [string, string][] => (texts[name]?.trim() ? [[name, texts[name].trim()]] : []));

/** A step's phrase stands between these, in a paragraph of its own. */
export function wordsAround({ texts: { before = '', after = '' } }: Passage): [before: string, after: string] {
  const [start, end] = [before.trim(), after.trim()];
  return [
    start.replace(/[^(“«'’，。：、\p{sc=Han}]$/u, '$& '),
    end.replace(/^[^.,;:!?)”»，。；：、\p{sc=Han}]/u, ' $&'),
  ];
}

/** Its first heading; or else its first figure's caption. */
export function titleOf(lesson: Lesson): string {
  const [figure] = figuresIn(lesson);
  const heading = lesson.find((block): block is Passage => block.tag === 'h2')?.texts.text?.trim();
  return heading || (attributeOf(figure, 'caption') ?? `Interactive figure: ${figure.tag}`);
}

/** The version of the format that links to lessons are written in. Those of every earlier version must keep opening. */
const VERSION = '1';

/** One figure has a link of its own format. In a lesson's, the pairs of each block follow its `tag`. */
export function encodeLesson(lesson: Lesson): string {
  if (lesson.length === 1) return encode(figuresIn(lesson)[0]);
  const pairsOf = (block: Block): string => {
    if (!isPassage(block)) return encode(block).replace(/^v=\w+&/, '');
    const { attributes, texts } = PASSAGES[block.tag];
    return String(new URLSearchParams([['tag', block.tag], ...textsOf(block, [...attributes, ...texts])]));
  };
  return [`lesson=${VERSION}`, ...lesson.map(pairsOf)].join('&');
}

function blockIn(query: string): Block {
  const { tag, attributes, ...tables } = decode(query) as Snapshot;
  if (!isPassageTag(tag)) return { tag, attributes, ...tables };
  const known: readonly string[] = Object.values(PASSAGES[tag]).flat();
  const [unknown] = attributes.find(([name]) => !known.includes(name)) ?? [];
  if (unknown) throw new Error(`<${tag}> has no attribute “${unknown}”.`);
  return { tag, texts: Object.fromEntries(attributes) };
}

/** Null if the query names no figure. */
export function decodeLesson(query: string): Lesson | null {
  const [first, ...blocks] = query.split(/&(?=tag=)/);
  const version = new URLSearchParams(first).get('lesson');
  if (version === null) {
    const figure = decode(query);
    return figure && [figure];
  }
  if (version !== VERSION) throw new InputError('newerLink', { text: version }, { name: 'lesson' });
  const lesson = blocks.map(blockIn);
  return figuresIn(lesson).length ? lesson : null;
}
