// The author's work as it stands, finished or not; and how the browser keeps it.
import type { Snapshot } from '../../figure/sharing/link-format.js';
import { type Lesson, type Passage, attributeOf, isPassage, isPassageTag } from '../../lessons/lesson.js';
import { store, stored, storedNames } from '../../page/storage.js';
import type { FigureDeclaration } from '../declarations.js';
import { type FigureDraft, draftOf } from '../destination.js';

export interface DraftFigure extends FigureDraft {
  /** It stands for the block for as long as the draft lasts. */
  key: string;
}

/** In its texts, `for` is the key of a figure. */
export interface DraftPassage extends Passage {
  key: string;
  /** The kind of figure that it was written for. While its figure is of another kind, it is set aside. */
  forTag?: string;
}

export type DraftBlock = DraftFigure | DraftPassage;

export interface Draft {
  /** Under which it is stored. */
  id: string;
  /** At least one is a figure. */
  blocks: readonly DraftBlock[];
  /** The key of the figure that is in the form. */
  open: string;
}

/** The version of the format that drafts are stored in. Those of every earlier version must keep opening. */
const VERSION = 1;

const PREFIX = 'draft ';

/** Browsers keep about five million characters for a site. */
const MOST_CHARACTERS = 5e6;

export const newKey = (): string => Math.random().toString(36).slice(2, 10);

export const isFigure = (block: DraftBlock): block is DraftFigure => !('texts' in block);

export const figuresOf = ({ blocks }: Draft): DraftFigure[] => blocks.filter(isFigure);

export const figureOf = (draft: Draft, key = draft.open): DraftFigure | undefined =>
  figuresOf(draft).find((one) => one.key === key);

/** Its figure has been removed. */
export const isOrphan = ({ forTag, texts }: DraftPassage, draft: Draft): boolean =>
  !!forTag && !figureOf(draft, texts.for);

export const isSetAside = (block: DraftBlock, draft: Draft): boolean =>
  !isFigure(block) &&
  !!block.forTag &&
  !isOrphan(block, draft) &&
  figureOf(draft, block.texts.for)?.tag !== block.forTag;

/** What the author must know of the passages that a figure has set aside. Empty if it has none. */
export function asideText(draft: Draft, key: string, declarations: readonly FigureDeclaration[]): string {
  const tags = draft.blocks.flatMap((one) =>
    !isFigure(one) && one.texts.for === key && isSetAside(one, draft) ? [one.forTag] : [],
  );
  const kinds = declarations.flatMap(({ tag, title }) => (tags.includes(tag) ? `“${title}”` : []));
  return tags.length
    ? `Left out of the lesson until this figure is ${kinds.join(' or ')} again: ${tags.length} of your steps and exercises.`
    : '';
}

export const withBlock = (draft: Draft, block: DraftBlock): Draft => ({
  ...draft,
  blocks: draft.blocks.map((one) => (one.key === block.key ? block : one)),
});

export const newFigure = (figure: Partial<Snapshot>): DraftFigure => ({ ...draftOf(figure), key: newKey() });

/** An id that the builder has made, and would make again. */
const isMadeUp = ({ tag }: Snapshot, [name, text]: [string, string]): boolean =>
  name === 'id' && new RegExp(`^${tag}-(1|\\d[a-z\\d]{4}(-\\d+)?)$`).test(text);

/** Each passage gets the figure of its id that comes last before it, as in a page; or else the nearest figure. */
export function draftFrom(lesson: Lesson): Draft {
  const made = lesson.map((block) =>
    isPassage(block)
      ? undefined
      : newFigure({ ...block, attributes: block.attributes.filter((pair) => !isMadeUp(block, pair)) }),
  );
  const blocks = lesson.map((block, at): DraftBlock => {
    if (!isPassage(block)) return made[at] as DraftFigure;
    if (!block.tag.startsWith('model-')) return { ...block, key: newKey() };
    const places = [...lesson.keys()].filter((i) => made[i]);
    const named = places.filter((i) => attributeOf(lesson[i] as Snapshot, 'id') === block.texts.for);
    const among = named.length ? named : places;
    const figure = made[among.filter((i) => i < at).pop() ?? among[0]];
    return {
      ...block,
      key: newKey(),
      forTag: figure?.tag,
      texts: { ...block.texts, for: figure?.key, lang: undefined },
    };
  });
  return { id: newKey(), blocks, open: blocks.filter(isFigure)[0].key };
}

/** False if the browser would not keep it. */
export function saveDraft({ id, blocks, open }: Draft): boolean {
  const tables = blocks.filter(isFigure).flatMap(({ data }) => data);
  if (tables.reduce((size, { length }) => size + length, 0) > MOST_CHARACTERS) return false;
  return store(PREFIX + id, JSON.stringify({ version: VERSION, savedAt: Date.now(), blocks, open }));
}

export const deleteDraft = (id: string): boolean => store(PREFIX + id);

export interface SavedDraft extends Draft {
  savedAt: number;
}

function isSound(block: DraftBlock, tags: readonly string[]): boolean {
  return isFigure(block)
    ? tags.includes(block.tag) && Array.isArray(block.attributes) && Array.isArray(block.data) && !!block.setAside
    : isPassageTag(block.tag) && !!block.texts;
}

/** Undefined for one that is not there, is damaged, or is of a later version. Such a one is left as it is. */
export function savedDraft(id: string, tags: readonly string[]): SavedDraft | undefined {
  try {
    const { version, savedAt, blocks, open } = JSON.parse(stored(PREFIX + id) ?? '');
    const draft: SavedDraft = { id, savedAt, blocks, open };
    return version === VERSION && draft.blocks.every((block) => isSound(block, tags)) && figureOf(draft)
      ? draft
      : undefined;
  } catch {
    return undefined;
  }
}

export const savedIds = (): string[] =>
  storedNames().flatMap((name) => (name.startsWith(PREFIX) ? name.slice(PREFIX.length) : []));
