// Lists whose items are divided by bars, as scenarios and annotations are. Quotes keep a bar, a colon or an equals sign
// from dividing anything: `"A | B": r=0.1`.

/** Quotes count where they are round a whole label, value or note. Brackets keep their own equals signs, as in R's `c(a = 1)`. */
const PROTECTED =
  /((?:^|[|=:：])\s*)("(?:[^"]|"")*"|“[^”]*[|:=][^”]*”)(?=\s*(?:[:：|]|$)|\s+[^\s=|]+=)|\([^()|]*=[^()|]*\)/g;

const STAND_IN = /\ufdd2(\d+)\ufdd3/g;

export interface Items {
  /** Without the empty ones. Whatever was in quotes is hidden in them, and so can be split at will. */
  items: string[];
  /** A piece of an item, as it was meant. */
  shown(piece: string): string;
}

export function itemsIn(list: string): Items {
  const hidden: string[] = [];
  const masked = list.replace(PROTECTED, (all, before = '', quoted?: string) => {
    hidden.push(quoted?.slice(1, -1).replaceAll('""', '"') ?? all);
    return `${before}\ufdd2${hidden.length - 1}\ufdd3`;
  });
  return {
    items: masked.split(/[|｜]/).flatMap((item) => item.trim() || []),
    shown: (piece) => piece.trim().replace(STAND_IN, (_, index) => hidden[index] ?? ''),
  };
}

/** A text as it must stand in an item, to be read back whole. */
export const quotedIf = (special: RegExp, text: string): string =>
  special.test(text) || /[|｜]|["“”]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
