import { isNumber } from '../../input/number.js';
import type { TableText } from '../../input/sheets/sheet.js';
import { asField } from '../../input/text.js';
import { tabulate } from '../../numerics/vectors.js';

/** `instanceof` would miss an element of another document. */
const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;

/** An element's text, with <br> as a line break, a raised exponent kept apart from its base, and no footnote marks. */
function textIn(node: Node): string {
  if (!isElement(node)) return node.nodeType === Node.TEXT_NODE ? (node.textContent ?? '') : '';
  const text = [...node.childNodes].map(textIn).join('');
  if (node.localName === 'br') return node.nextSibling?.textContent?.startsWith('\n') ? '' : '\n';
  if (node.localName !== 'sup') return text;
  return isNumber(text) && /\d$/.test(node.previousSibling?.textContent ?? '') ? `^${text}` : '';
}

/** A <table> as tab-separated text. A cell is repeated in each row that it spans, and a number in each column too. */
function tableText(table: HTMLTableElement): string {
  const rows = [...table.rows].map((): string[] => []);
  [...table.rows].forEach((row, top) => {
    let left = 0;
    for (const cell of row.cells) {
      while (rows[top][left] !== undefined) left++;
      const text = textIn(cell).replace(/\s+/g, ' ').trim();
      for (const spanned of rows.slice(top, cell.rowSpan ? top + cell.rowSpan : undefined)) {
        tabulate(cell.colSpan, (across) => (spanned[left + across] = across && !isNumber(text) ? '' : asField(text)));
      }
    }
  });
  return [table.caption?.textContent?.trim(), ...rows.map((cells) => cells.join('\t'))].filter(Boolean).join('\n');
}

/** Editors and Markdown put paragraph and line-break tags even inside a script, where they stay as text. */
const scriptText = (text: string): string => text.replace(/<br ?\/?>\n?|<\/p>\s*<p>/g, '\n').replace(/<\/?p>/g, '');

/** The tables among an element's children, however deeply Markdown has wrapped them: texts, and addresses to fetch. */
export function childTables(host: Element): (TableText | string)[] {
  const selector =
    'table, pre, script[type*=csv], script[type^="text/t"], script[type="text/plain"], script[type$=json], source[src]';
  const found = [...host.querySelectorAll(selector)].filter(
    (child) => !child.closest('[slot]') || child.closest('[slot]')?.contains(host),
  );
  const outermost = found.filter((child) => !found.some((other) => other !== child && other.contains(child)));
  return outermost.flatMap((child, index) => {
    if (child.localName === 'source') return child.getAttribute('src') ?? [];
    const name = `<${child.localName}>${outermost.length > 1 ? ` ${index + 1}` : ''}`;
    const text =
      child.localName === 'table'
        ? tableText(child as HTMLTableElement)
        : child.localName === 'pre'
          ? textIn(child)
          : scriptText(textIn(child));
    return text.trim() ? { name, text: text.replace(/^\n/, '') } : [];
  });
}

/**
 * Whether the page's parser may still be inside an element, so that its table would be cut short.
 * A script that the parser is waiting for shows that it is not.
 */
export function isStillArriving(host: Element): boolean {
  const script = document.currentScript;
  const isParserElsewhere = script instanceof HTMLScriptElement && !script.async && !host.contains(script);
  if (document.readyState !== 'loading' || host.getRootNode() !== document || isParserElsewhere) return false;
  for (let node: Node | null = host; node; node = node.parentNode) if (node.nextSibling) return false;
  return true;
}
