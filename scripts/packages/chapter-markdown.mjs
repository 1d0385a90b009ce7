// The site's sample chapter in Quarto's Markdown, so that the two have one source. It knows only the tags that the chapter uses.
import { parse } from 'parse5';
import { figureTags } from '../folders.mjs';

/** @typedef {import('parse5').DefaultTreeAdapterTypes.Element} Element */

/** @type {(node: Element, name: string) => string | undefined} */
const attributeOf = ({ attrs = [] }, name) => attrs.find((one) => one.name === name)?.value;

/** @type {(node: Element, isWanted: (node: Element) => boolean) => Element[]} */
const allIn = (node, isWanted) =>
  isWanted(node) ? [node] : (node.childNodes ?? []).flatMap((one) => allIn(one, isWanted));

/** @type {(node: Element) => boolean} */
const isFigure = ({ tagName }) => figureTags().includes(tagName);

/** @type {(id: string) => string} */
const labelOf = (id) => id.replace(/^figure-/, 'fig-');

/**
 * An element's tag and attributes, as those of a div or a span.
 * @type {(node: Element) => string}
 */
function bracesFor(node) {
  const id = attributeOf(node, 'id');
  const others = node.attrs
    .filter(({ name }) => name !== 'id')
    .map(({ name, value }) => `${name}="${name === 'for' ? labelOf(value) : value}"`);
  return `{${[...(id ? [`#${labelOf(id)}`] : []), `.${node.tagName}`, ...others].join(' ')}}`;
}

/** @type {(text: string) => string} */
const textOf = (text) =>
  text
    .replace(/[ \n]+/g, ' ')
    .replace(/[*_@$[\]<]/g, '\\$&')
    .replace(/[₀-₉]/g, (digit) => `~${digit.normalize('NFKC')}~`)
    .replace(/(?<!paper’s )[Ff]igure\u00a0(\d+)/g, '@fig-$1')
    .replace(/section\u00a0(\d+)/g, '@sec-$1');

/** @type {(node: Element) => string} */
function inline(node) {
  if (!node.tagName) return node.value ? textOf(node.value) : '';
  const [inside, href, slot] = [lineOf(node), attributeOf(node, 'href'), attributeOf(node, 'slot')];
  if (/^(i|em|cite)$/.test(node.tagName)) return `*${inside}*`;
  if (href) return href.startsWith('#figure-') ? inside : `[${inside}](${href})`;
  if (/^model-(value|step)$/.test(node.tagName)) return `[${inside}]${bracesFor(node)}`;
  if (slot) return slot === 'caption' ? inside : `\n\n[${inside}]{.${slot}}`;
  if (attributeOf(node, 'lang')) return `[${inside}]{lang="${attributeOf(node, 'lang')}"}`;
  // Quarto numbers the figures and the sections itself.
  if (node.tagName === 'b' || node.parentNode.tagName === 'h2') return '';
  throw new Error(`The sample chapter has a <${node.tagName}>, which has no Markdown here.`);
}

/** @type {(node: Element) => string} */
const lineOf = ({ childNodes }) => childNodes.map(inline).join('').replace(/ +\n/g, '\n').trim();

/** @type {(braces: string, inside: string) => string} */
const fenced = (braces, inside) => `::: ${braces}\n${inside}\n:::`;

/** @type {(node: Element) => string[]} */
function blocks(node) {
  const { tagName, childNodes = [] } = node;
  const only = attributeOf(node, 'data-only');
  if (only) return only === 'screen' ? [fenced('{.content-visible when-format="html:js"}', lineOf(node))] : [];
  if (isFigure(node) || /^model-(task|question)$/.test(tagName)) return [fenced(bracesFor(node), lineOf(node))];
  if (tagName === 'math') return [`$$${attributeOf(node, 'data-tex')}$$`];
  if (tagName === 'p') return [lineOf(node)];
  if (tagName === 'h3') return [`### ${lineOf(node)} {.unnumbered .unlisted}`];
  if (tagName === 'h2') {
    const number = childNodes[0].childNodes?.[0].value;
    return [`## ${lineOf(node)} {${number ? `#sec-${number}` : '.unnumbered'}}`];
  }
  if (node.parentNode.tagName === 'ul' && tagName)
    return [`- ${attributeOf(node, 'id') ? `[${lineOf(node)}]{#${attributeOf(node, 'id')}}` : lineOf(node)}`];
  return childNodes.flatMap(blocks);
}

/** @type {(html: string) => { chapter: string, slides: string }} */
export function chapterInMarkdown(html) {
  const page = parse(html);
  const [title] = allIn(page, ({ tagName }) => tagName === 'h1').map(lineOf);
  const sections = allIn(page, ({ tagName }) => tagName === 'section');
  const slides = sections.flatMap((section) =>
    allIn(section, isFigure).map((figure) => {
      const [heading] = allIn(section, ({ tagName }) => tagName === 'h2').map(lineOf);
      return `## ${heading}\n\n${blocks(figure)}`;
    }),
  );
  const front = `---\ntitle: ${title}\nformat: revealjs\nfilters: [demography]\n---`;
  return {
    chapter: `${[`# ${title} {#sec-settling}`, ...sections.flatMap(blocks)].join('\n\n')}\n`,
    slides: `${[front, ...slides].join('\n\n')}\n`,
  };
}
