import type { Sections } from '../i18n/words.js';

export interface Member {
  /** Is told of every change, and whether a reader has just finished making it. */
  changed(settled: boolean): void;
  /** Offers its preset and attributes again, since one that outranked them may have gone. */
  restate(): void;
}

/** Texts by "name meaning", such as "b imitation". */
export type Shared = Map<string, { text: string; by: Member }>;

export interface Group {
  members: Set<Member>;
  preset: Shared;
  attributes: Shared;
  current: Shared;
}

/** What all copies of the kit on a page have in common. Copies of different versions meet here: only ever add to it. */
interface Page {
  groups: Map<string, Group>;
  languages: Map<string, Partial<Sections>>;
  languageRequests: Map<string, Promise<void>>;
  /** Each is told when an element has changed, or with no element when a language has arrived. */
  watchers: Set<(element?: Element) => void>;
}

export const page: Page = ((globalThis as Record<symbol, Page | undefined>)[Symbol.for('demography-elements')] ??= {
  groups: new Map(),
  languages: new Map(),
  languageRequests: new Map(),
  watchers: new Set(),
});

export function tellWatchers(element?: Element): void {
  for (const watcher of page.watchers) watcher(element);
}
