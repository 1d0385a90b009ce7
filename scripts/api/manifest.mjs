// The Custom Elements Manifest, from which editors and catalogues learn the elements.
import { elements } from './elements.mjs';

const names = (list) => list.map(({ name }) => `\`${name}\``).join(', ');

function declarationOf(element) {
  const { tag, className, attributes, fields, methods, events, presets, views, results } = element;
  const choices = { preset: presets, view: views, views, readouts: results.filter(({ isReadout }) => isReadout) };
  const resultsType = `{ ${results.map(({ name, type }) => `${name}: ${type}`).join('; ')} } | null`;
  const about = ({ name, description, type }) => ({
    description: choices[name] ? `${description} Names: ${names(choices[name])}.` : description,
    type: { text: name === 'results' ? resultsType : type },
  });
  const defaultOf = ({ parameter }, write) => parameter?.default !== undefined && { default: write(parameter) };
  return {
    kind: 'class',
    name: className,
    customElement: true,
    tagName: tag,
    description: element.description,
    attributes: attributes.map((one) => ({
      name: one.name,
      fieldName: one.property,
      ...about(one),
      ...defaultOf(one, (parameter) => parameter.write(parameter.default)),
    })),
    members: [
      ...attributes.map((one) => ({
        kind: 'field',
        name: one.property,
        attribute: one.name,
        ...about(one),
        ...defaultOf(one, (parameter) => JSON.stringify(parameter.default)),
      })),
      ...fields.map((one) => ({ kind: 'field', name: one.name, readonly: true, ...about(one) })),
      ...methods.map(({ name, description, type }) => ({
        kind: 'method',
        name,
        description,
        return: { type: { text: type } },
      })),
    ],
    events: events.map((one) => ({ ...one, type: { text: one.name === 'error' ? 'CustomEvent' : 'Event' } })),
    slots: element.slots,
    cssParts: element.parts,
    cssProperties: element.cssProperties,
  };
}

const pathOf = ({ tag }) => `dist/esm/elements/${tag}/index.js`;
const referenceTo = (element) => ({ name: element.className, module: pathOf(element) });
const classExport = (element) => ({ kind: 'js', name: element.className, declaration: referenceTo(element) });

export const manifest = {
  schemaVersion: '2.1.0',
  modules: [
    { kind: 'javascript-module', path: 'dist/esm/index.js', exports: elements.map(classExport) },
    ...elements.map((element) => ({
      kind: 'javascript-module',
      path: pathOf(element),
      declarations: [declarationOf(element)],
      exports: [
        classExport(element),
        { kind: 'custom-element-definition', name: element.tag, declaration: referenceTo(element) },
      ],
    })),
  ],
};
