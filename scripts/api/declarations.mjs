// A figure's property gives a typed value, but takes text and null as well. A mapped type cannot say that, so the
// accessors are written into each class's declaration, with their comments for an editor to show.

const comment = (text) => `/** ${text.replaceAll('*/', '*\\/')} */`;

function accessors({ property, type, description }) {
  return [comment(description), `get ${property}(): ${type};`, `set ${property}(value: ${type} | string | null);`];
}

/** The text of a figure's index.d.ts, with its class's body filled in. */
export function withAccessors(declarations, { className, attributes, results }) {
  const members = [
    ...attributes.flatMap(accessors),
    'get results(): {',
    ...results.flatMap(({ name, type, description }) => [`    ${comment(description)}`, `    ${name}: ${type};`]),
    '} | null;',
  ];
  const body = new RegExp(`(?<=^export declare class ${className} .*\\{\\r?\\n)[^]*?(?=^\\})`, 'm');
  if (!body.test(declarations)) throw new Error(`The declaration of ${className} was not found.`);
  return declarations.replace(body, () => members.map((line) => `    ${line}\n`).join(''));
}
