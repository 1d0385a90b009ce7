// Reads back whatever the builder or a figure has handed out: markup, a link, an iframe, a page or a SCORM package.
import { strFromU8, unzipSync } from 'fflate';
import { plainCaption } from '../../figure/plain-caption.js';
import type { Snapshot } from '../../figure/sharing/link-format.js';
import {
  type Block,
  type Lesson,
  PASSAGES,
  type Passage,
  attributeOf,
  decodeLesson,
  figuresIn,
  isPassage,
  isPassageTag,
} from '../../lessons/lesson.js';
import { tablesInMarkup, withSrc } from '../../tables/sources/children.js';
import { textOf } from '../../tables/sources/encodings.js';
import { equationsInside, looksLikeEquations } from '../../tables/sources/equations.js';
import { captionIn, isTableAttribute } from '../../tables/sources/markup.js';
import type { FigureDeclaration } from '../declarations.js';

export interface Opened {
  lesson: Lesson;
  /** What the builder has no place for, such as "<img>". */
  leftOut: string[];
}

type Declarations = readonly FigureDeclaration[];

const tidied = (text: string | null = ''): string => (text ?? '').replace(/[ \t\r\n]+/g, ' ').trim();

function lessonAt(address: string): Lesson | null {
  const [, query = '', fragment = ''] = /^[^?#]*(?:\?([^#]*))?(?:#(.*))?$/s.exec(address.trim()) ?? [];
  const found = [fragment, query].filter((part) => /(^|&)tag=/.test(part));
  return found.length ? decodeLesson(found[0]) : null;
}

/** Gathers the blocks of some markup, in order. */
class Gatherer {
  readonly blocks: Block[] = [];
  readonly leftOut = new Set<string>();
  readonly #declarations: Declarations;
  /** The text of the paragraph that is being read, and the step in it. */
  #words = '';
  #step?: Passage;

  constructor(declarations: Declarations) {
    this.#declarations = declarations;
  }

  read(parent: Element): void {
    // A page for one figure has its exercises first.
    const isTasks = (node: Node): number => Number(node instanceof Element && node.matches('main > .tasks'));
    for (const node of [...parent.childNodes].sort((a, b) => isTasks(a) - isTasks(b))) {
      if (node instanceof Element) this.#element(node);
      else if (node.nodeType === Node.TEXT_NODE) this.#words += node.textContent;
    }
  }

  endParagraph(): void {
    const text = tidied(this.#words);
    if (this.#step) this.#step.texts.after = text;
    else if (text.trim()) this.blocks.push({ tag: 'p', texts: { text } });
    [this.#words, this.#step] = ['', undefined];
  }

  #add(...blocks: Block[]): void {
    this.endParagraph();
    this.blocks.push(...blocks);
  }

  #element(element: Element): void {
    const tag = element.localName.replace(/^h\d$/, 'h2');
    const linked =
      /^(a|iframe)$/.test(tag) && lessonAt(element.getAttribute('href') ?? element.getAttribute('src') ?? '');
    if (linked) return this.#add(...this.#named(linked, tag === 'a' ? element.id : ''));
    if (this.#declarations.some((one) => one.tag === tag)) return this.#add(this.#figure(element));
    if (tag === 'model-step') return this.#addStep(this.#passage(tag, element));
    if (tag !== 'p' && isPassageTag(tag)) return this.#add(this.#passage(tag, element));
    if (/^(script|style|noscript|template|meta|link|title)$/.test(tag)) return;

    const isBlock = /^(p|div|main|section|article|aside|header|footer|figure|figcaption|li|[uo]l|blockquote|br)$/.test(
      tag,
    );
    if (!isBlock && tag !== 'span') this.leftOut.add(`<${tag}>`);
    if (isBlock) this.endParagraph();
    this.read(element);
    if (isBlock) this.endParagraph();
  }

  #addStep(step: Passage): void {
    if (this.#step) this.endParagraph();
    step.texts.before = tidied(this.#words);
    this.blocks.push(step);
    [this.#words, this.#step] = ['', step];
  }

  /** A lone figure takes its id from its link. */
  #named(lesson: Lesson, id: string): Lesson {
    const [figure] = figuresIn(lesson);
    return id && lesson.length === 1 ? [{ ...figure, attributes: [['id', id], ...figure.attributes] }] : lesson;
  }

  #passage(tag: Passage['tag'], element: Element): Passage {
    const texts: Passage['texts'] = {};
    const known: readonly string[] = PASSAGES[tag].attributes;
    for (const { name, value } of element.attributes)
      if (known.includes(name)) texts[name] = value;
      else this.leftOut.add(`${name}="${value}"`);
    for (const slot of ['hint', 'answer']) {
      const holders = [...element.querySelectorAll(`[slot=${slot}]`)];
      if (holders.length) texts[slot] = tidied(holders.map(({ textContent }) => textContent).join(' '));
    }
    for (const { localName } of element.querySelectorAll(':not([slot], span, p)')) this.leftOut.add(`<${localName}>`);
    for (const holder of element.querySelectorAll('[slot]')) holder.remove();
    return { tag, texts: { ...texts, text: tidied(element.textContent) } };
  }

  #figure(element: Element): Snapshot {
    const own = [...element.attributes].filter(({ name }) => !isTableAttribute(name));
    const attributes = new Map(own.map(({ name, value }) => [name, value]));
    const language = element.closest('[lang]')?.getAttribute('lang');
    if (language && language !== 'en') attributes.set('lang', language);
    const caption = captionIn(element);
    if (caption) attributes.set('caption', plainCaption(caption));
    const isDeclared = this.#declarations.some(({ tag, isDeclared }) => tag === element.localName && isDeclared);
    const equations = isDeclared && equationsInside(element);
    if (equations && !attributes.has('equations')) attributes.set('equations', equations);
    const inside = tablesInMarkup(element, false, isDeclared ? looksLikeEquations : undefined);
    const tables = withSrc(() => element.getAttribute('src') ?? undefined, inside);
    return {
      tag: element.localName,
      attributes: [...attributes],
      data: tables.flatMap((table) => (typeof table === 'string' ? [] : table.text)),
      source: tables.filter((table) => typeof table === 'string'),
    };
  }
}

/** Takes out the attributes that the form has no field for. Throws at a figure that it cannot hold. */
function fitted({ lesson, leftOut }: Opened, declarations: Declarations): Opened {
  if (!figuresIn(lesson).length) throw new Error('there is no figure in it.');
  const more: string[] = [];
  const fit = (figure: Snapshot): Snapshot => {
    const fields = declarations.find(({ tag }) => tag === figure.tag)?.fields;
    if (!fields) throw new Error(`“${figure.tag}” is not a figure.`);
    if (figure.source.length + Number(!!attributeOf(figure, 'src')) > 1)
      throw new Error('a figure in the builder may name only one data file.');
    const hasField = ([name]: [string, string]): boolean => fields.some(({ attribute }) => attribute === name);
    more.push(...figure.attributes.filter((pair) => !hasField(pair)).map(([name, text]) => `${name}="${text}"`));
    return { ...figure, attributes: figure.attributes.filter(hasField) };
  };
  return { lesson: lesson.map((block) => (isPassage(block) ? block : fit(block))), leftOut: [...leftOut, ...more] };
}

/** Markup, or an address. Nothing in it is run or fetched. */
export function openText(text: string, declarations: Declarations): Opened {
  if (!text.includes('<')) {
    const lesson = lessonAt(text.replaceAll('&amp;', '&'));
    if (!lesson && /[?&][^=&]+\.v=/.test(text))
      throw new Error('that address has only a reader’s changes. Use “Copy embed code” under the figure there.');
    return fitted({ lesson: lesson ?? [], leftOut: [] }, declarations);
  }
  const gatherer = new Gatherer(declarations);
  gatherer.read(new DOMParser().parseFromString(text, 'text/html').body);
  gatherer.endParagraph();
  return fitted({ lesson: gatherer.blocks, leftOut: [...gatherer.leftOut] }, declarations);
}

/** A page, or a package that holds one. A course may have put that in a folder. */
export async function openFile(file: File, declarations: Declarations): Promise<Opened> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (strFromU8(bytes.subarray(0, 2)) !== 'PK') return openText(textOf(bytes, 'utf-8'), declarations);
  const [page] = Object.values(unzipSync(bytes, { filter: ({ name }) => /(^|\/)index\.html$/.test(name) }));
  if (!page) throw new Error('it has no index.html, and so is no package from the builder.');
  return openText(strFromU8(page), declarations);
}

/**
 * What a link to the builder holds, or null if nothing. Anyone may have written it, and it opens unasked. So it is refused
 * unless the form can hold all of it, and if it would make the page fetch from another site.
 */
export function openLink(address: string, declarations: Declarations): Opened | null {
  const lesson = lessonAt(address);
  if (!lesson) return null;
  const opened = fitted({ lesson, leftOut: [] }, declarations);
  const unfit = [...opened.leftOut];
  for (const figure of figuresIn(lesson)) {
    const menus = declarations.find(({ tag }) => tag === figure.tag)?.fields.filter(({ kind }) => kind === 'one') ?? [];
    for (const { attribute, choices = [] } of menus.filter((field) => field.attribute !== 'lang')) {
      const text = attributeOf(figure, attribute);
      if (text !== undefined && !choices.some(({ value }) => value === text)) unfit.push(`${attribute}="${text}"`);
    }
    const addresses = [...figure.source, attributeOf(figure, 'src') ?? ''];
    if (addresses.some((one) => new URL(one, location.href).origin !== location.origin))
      throw new Error('it names a data file that is not on this site. If you trust it, paste the link under “Open”.');
  }
  if (unfit.length) throw new Error(`the builder has no place for ${unfit.join(', ')}.`);
  return opened;
}
