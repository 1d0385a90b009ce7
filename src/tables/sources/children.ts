import { isNumber } from '../../input/number.js';
import { asField, unquoted } from '../../input/text.js';
import { clamp, tabulate } from '../../numerics/vectors.js';
import type { TableText } from '../sheets/sheet.js';
import { attributeTables } from './attributes.js';
import { looksLikeTable } from './bare-text.js';
import { ELEMENT, type Markup, attributeOf, elementsIn, outermostIn, textContentOf } from './markup.js';

/** A <sup> is an exponent after a digit, and otherwise a footnote's mark. */
const raised = (text: string, before?: Markup): string =>
  isNumber(text) && /\d$/.test(textContentOf(before)) ? `^${text}` : '';

/** An element's text, with <br> as a line break, a raised exponent kept apart from its base, and no footnote marks. */
function textIn(parent: Markup): string {
  const texts = [...parent.childNodes].map((node, i, nodes) => {
    if (node.nodeType !== ELEMENT) return textContentOf(node);
    if (node.localName === 'br') return textContentOf(nodes[i + 1]).startsWith('\n') ? '' : '\n';
    const text = textIn(node);
    return node.localName === 'sup' ? raised(text, nodes[i - 1]) : text;
  });
  return texts.join('');
}

const childrenCalled = (node: Markup, ...names: string[]): Markup[] =>
  elementsIn(node).filter(({ localName = '' }) => names.includes(localName));

/** A table's rows as they are shown: the head first, and the foot last. */
const rowsOf = (table: Markup): Markup[] =>
  [['thead'], ['tbody', 'tr'], ['tfoot']]
    .flatMap((names) => childrenCalled(table, ...names))
    .flatMap((section) => (section.localName === 'tr' ? section : childrenCalled(section, 'tr')));

/** As HTML reads `rowspan` and `colspan`. */
function spanOf(cell: Markup, name: string): number {
  const span = parseInt(attributeOf(cell, name) ?? '', 10);
  return span >= 0 ? span : 1;
}

/** A <table> as tab-separated text. A cell is repeated in each row that it spans, and a number in each column too. */
function tableText(table: Markup): string {
  const written = rowsOf(table);
  const rows = written.map((): string[] => []);
  written.forEach((row, top) => {
    let left = 0;
    for (const cell of childrenCalled(row, 'td', 'th')) {
      while (rows[top][left] !== undefined) left++;
      const text = textIn(cell).replace(/\s+/g, ' ').trim();
      const [height, width] = [spanOf(cell, 'rowspan') || Infinity, clamp(spanOf(cell, 'colspan'), 1, 1000)];
      for (const spanned of rows.slice(top, top + height)) {
        tabulate(width, (across) => (spanned[left + across] = across && !isNumber(text) ? '' : asField(text)));
      }
    }
  });
  const caption = textContentOf(childrenCalled(table, 'caption')[0]).trim();
  return [caption, ...rows.map((cells) => cells.join('\t'))].filter(Boolean).join('\n');
}

/** Editors and Markdown put paragraph and line-break tags even inside a script, where they stay as text. */
const scriptText = (text: string): string => text.replace(/<br ?\/?>\n?|<\/p>\s*<p>/g, '\n').replace(/<\/?p>/g, '');

/** A caption or a still picture. Nothing in one is data. */
const isSlotted = (element: Markup): boolean => attributeOf(element, 'slot') !== undefined;

function isTable(element: Markup): boolean {
  const { localName } = element;
  if (localName === 'script') return /csv|^text\/(t|plain$)|json$/i.test(attributeOf(element, 'type') ?? '');
  return localName === 'source'
    ? attributeOf(element, 'src') !== undefined
    : localName === 'table' || localName === 'pre';
}

function textOfTable(element: Markup): string {
  if (element.localName === 'table') return tableText(element);
  return element.localName === 'pre' ? textIn(element) : scriptText(textIn(element));
}

/** Text that no tag holds as a table, with a line for each of an editor's paragraphs and breaks. */
function bareText(node: Markup): string {
  const { localName = '' } = node;
  if (node.nodeType !== ELEMENT) return textContentOf(node);
  if (isTable(node)) return textOfTable(node);
  if (isSlotted(node) || /^((no)?script|style|svg|math|[uod]l)$/.test(localName)) return '';
  return /^(p|div|br)$/.test(localName) ? `\n${bareTextIn(node)}\n` : bareTextIn(node);
}

const bareTextIn = (parent: Markup): string =>
  [...parent.childNodes]
    .map((node, i, nodes) => (node.localName === 'sup' ? raised(bareText(node), nodes[i - 1]) : bareText(node)))
    .join('');

/** An editor adds blank lines, and makes spaces unbreakable to keep them. */
const tidied = (text: string): string =>
  text
    .replace(/\u00a0(?=\s)|(\s)\u00a0/g, '$1 ')
    .split('\n')
    .filter((line) => line.trim())
    .join('\n');

/**
 * The tables among an element's children, however deeply Markdown has wrapped them: texts, and addresses to fetch.
 * @param hasOtherData Bare text then only stands in for the figure, and is not read.
 */
function childTables(host: Markup, hasOtherData = false): (TableText | string)[] {
  const found = outermostIn(host, (child) => isSlotted(child) || isTable(child)).filter((child) => !isSlotted(child));
  if (!found.length) {
    const text = hasOtherData ? '' : tidied(bareTextIn(host));
    return looksLikeTable(text) ? [{ name: `<${host.localName}>`, text }] : [];
  }
  return found.flatMap((child, index) => {
    if (child.localName === 'source') return attributeOf(child, 'src') ?? [];
    const name = `<${child.localName}>${found.length > 1 ? ` ${index + 1}` : ''}`;
    const text = textOfTable(child);
    return text.trim() ? { name, text: text.replace(/^\n/, '') } : [];
  });
}

/** The nodes after an element, and after the paragraph that it ends. */
function* nodesAfter(node: Markup): Generator<Markup> {
  for (let next = node.nextSibling; next; next = next.nextSibling) yield next;
  if (node.parentNode?.localName === 'p') yield* nodesAfter(node.parentNode);
}

/** Another figure, a picture, a list or a new section. A table there or beyond is not this figure's. */
const isOtherMatter = ({ localName = '' }: Markup): boolean => /-|^(h\d|hr|img|[uod]l)$/.test(localName);

/** The next thing in the page, which an editor may have pushed out of the element. */
export function textAfter(host: Markup): string {
  for (const node of nodesAfter(host)) {
    if (isOtherMatter(node) || outermostIn(node, isOtherMatter).length) return '';
    const text = tidied(bareText(node));
    if (text) return text;
  }
  return '';
}

/** Why something that an author has written was not read. It is the key of a message. */
export type Unread = 'tableOutside' | 'equationsOutside' | 'notEquations';

/** How an element's markup is read, beside its tables. */
export interface MarkupReader {
  /** The equations that stand inside the element. */
  equationsIn?(host: Markup): string | undefined;
  /** Whether what would pass for a table is those. */
  isEquations?(text: string): boolean;
  unreadAt(host: Markup, hasTables: boolean): Unread | undefined;
}

export const onlyTables: MarkupReader = {
  unreadAt: (host, hasTables) => (!hasTables && looksLikeTable(textAfter(host)) ? 'tableOutside' : undefined),
};

/**
 * All that the markup holds or names, but for `src`.
 * @param isOther Tells a text that is no table, as equations are not.
 */
export function tablesInMarkup(
  host: Markup,
  hasOthers: boolean,
  isOther?: (text: string) => boolean,
): (TableText | string)[] {
  const inAttributes = attributeTables(host);
  const children = childTables(host, hasOthers || inAttributes.length > 0);
  return [...inAttributes, ...children].filter((table) => typeof table === 'string' || !isOther?.(table.text));
}

/** The address in `src`, and then the others. */
export function withSrc(
  textOf: (name: string) => string | undefined,
  others: (TableText | string)[],
): (TableText | string)[] {
  const src = unquoted(textOf('src') ?? '');
  return src ? [src, ...others] : others;
}
