// A figure's property gives a typed value, but takes text and null as well. The mapped types in src cannot say that,
// so each figure's declaration file is written out here, with its comments for an editor to show.

export const comment = (text) => `/** ${text.replaceAll('*/', '*\\/')} */`;
export const indented = (lines) => lines.map((line) => `  ${line}`).join('\n');

const field = ({ name, type, description }) => [comment(description), `${name}: ${type};`];

function accessors({ property, type, description }) {
  return [comment(description), `get ${property}(): ${type};`, `set ${property}(value: ${type} | string | null);`];
}

/** The text of a figure's index.d.ts. */
export const declarationsOf = ({ tag, className, description, attributes, results }) =>
  `import { FigureElement } from '../../widget/figure-element.js';

interface ${className}Results {
${indented(results.flatMap(field))}
}

${comment(description)}
export declare class ${className} extends FigureElement<${className}Results> {
${indented(['constructor();', ...attributes.flatMap(accessors)])}
}

declare global {
  interface HTMLElementTagNameMap {
    '${tag}': ${className};
  }
}

// Without this, a declaration file exports all that it declares.
export {};
`;
