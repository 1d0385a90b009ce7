// The elements' types for React's JSX and for Vue's templates.
import { comment, indented } from './declarations.mjs';
import { elements } from './elements.mjs';

/** @typedef {(typeof elements)[number]} Element */

/**
 * A property takes its value or its text. An attribute with a hyphen is only ever text, or a number.
 * @type {(element: Element) => string}
 */
function propsOf({ className, attributes, isFigure }) {
  const lines = attributes.flatMap(({ name, property, type, description }) => [
    comment(description),
    `${property}?: ${type}${isFigure ? ' | string | null' : ''} | undefined;`,
    ...(!name.includes('-') ? [] : [comment(description), `'${name}'?: string | number | undefined;`]),
  ]);
  return `interface ${className}Props {\n${indented(lines)}\n}\n`;
}

const SHARED = `import type * as Kit from './index.js';

export * from './index.js';

${elements.map(propsOf).join('\n')}`;

/** @type {(typeOf: (element: Element) => string, depth: number) => string} */
const entries = (typeOf, depth) =>
  elements.map((element) => `${'  '.repeat(depth)}'${element.tag}': ${typeOf(element)};`).join('\n');

/** @type {(element: Element, prefix: (name: string) => string) => string} */
const handlersOf = ({ events }, prefix) =>
  events
    .filter(({ name }) => name === 'error' || name === 'complete')
    .map(({ name }) => `${prefix(name)}?: (event: ${name === 'error' ? 'CustomEvent<Problem>' : 'Event'}) => void`)
    .join('; ');

const PROBLEM = "type Problem = NonNullable<Kit.LeslieMatrix['error']>;";

export const reactTypes = `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
${SHARED}
${PROBLEM}

type Tag<E, Props> = Omit<DetailedHTMLProps<HTMLAttributes<E>, E>, keyof Props> & Props;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
${entries((one) => `Tag<Kit.${one.className}, ${one.className}Props & { ${handlersOf(one, (name) => `on${name}`)} }>`, 3)}
    }
  }
}
`;

/** @type {(name: string) => string} */
const vueHandler = (name) => `on${name[0].toUpperCase()}${name.slice(1)}`;

export const vueTypes = `import type { HTMLAttributes, PublicProps } from 'vue';
${SHARED}
${PROBLEM}

type Tag<E, Props> = new () => E & { $props: Omit<HTMLAttributes, keyof Props> & Props & PublicProps };

declare module 'vue' {
  interface GlobalComponents {
${entries((one) => `Tag<Kit.${one.className}, ${one.className}Props & { ${handlersOf(one, vueHandler)} }>`, 2)}
  }
}
`;
