// A panel has no margin for the names of its lines, and little room beside them. One key above all the panels does instead.
import { note } from '../guides.js';
import { type Key, type Mark } from '../marks.js';
import { isDrawable } from '../paths.js';
import type { Plot } from '../plot.js';

/** How a mark would stand in a key, wherever its name is now. */
function entryOf({ key, end, style, points = [] }: Mark): Key | undefined {
  const isDrawn = points.some((point) => point.some(Number.isFinite));
  const text = isDrawn && (end?.text ?? style?.note);
  return key ?? (text && style ? { ...style, text } : undefined);
}

const lookOf = ({ colour, dash, fill, dot, opacity, width }: Key): string =>
  String([colour, dash, fill, dot, opacity, width]);

/** One entry for all that look alike. Nothing, if it could not tell them apart. */
function merged(entries: Key[]): Key | undefined {
  const present = entries.filter(({ isAbsent }) => !isAbsent);
  const texts = [...new Set(present.map(({ text }) => text))];
  if (texts.length < 2) return present[0] ?? entries[0];
  // "Mean: 739" and "Mean: 165" are both the mean.
  const stems = new Set(texts.map((text) => text.replace(/\s*[:：=].*/, '')));
  if (stems.size === 1 && !present[0].fill) return { ...present[0], text: [...stems][0] };
  return present[0].fill ? { ...present[0], text: texts.join(' / ') } : undefined;
}

/** A line's name, to stand beside it. */
function noteOn({ points = [] }: Mark, { text, colour }: Key): Mark {
  const drawn = points.filter(isDrawable);
  const along = [0.5, 0.75, 0.25, 0.95, 0].map((part) => drawn[Math.floor(part * drawn.length)]);
  return note(text, drawn.length ? along : [], { colour });
}

/** The key, and the plots without the names that it has. Any other name stands beside its mark. */
export function sharedKey(plots: Plot[]): { key: Key[]; plots: Plot[] } {
  const byLook = new Map<string, Key[]>();
  for (const entry of plots.flatMap(({ marks }) => marks.flatMap((mark) => entryOf(mark) ?? []))) {
    const others = byLook.get(lookOf(entry)) ?? [];
    if (!others.some(({ text, isAbsent }) => text === entry.text && isAbsent === entry.isAbsent))
      byLook.set(lookOf(entry), [...others, entry]);
  }
  const key = new Map([...byLook].map(([look, entries]) => [look, merged(entries)]));
  function named(mark: Mark): Mark[] {
    const entry = entryOf(mark);
    if (entry && key.get(lookOf(entry)) && !mark.key?.dot)
      return [{ ...mark, draw: (area) => mark.draw({ ...area, labels: [] }) }];
    return entry && !key.get(lookOf(entry)) && !mark.style?.note ? [mark, noteOn(mark, entry)] : [mark];
  }
  return {
    key: [...key.values()].flatMap((entry) => entry ?? []),
    plots: plots.map((plot) => ({ ...plot, marks: plot.marks.flatMap(named) })),
  };
}
