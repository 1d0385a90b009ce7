// Describes every element. Names and values come from the definitions in dist/esm; prose and types from src.
import ts from 'typescript';
import { allParameters } from '../../dist/esm/figure/common-parameters.js';
import { textsOfPreset } from '../../dist/esm/figure/definition.js';
import { attributeFor } from '../../dist/esm/figure/parameter.js';
import { definitions } from '../../dist/esm/generated/definitions.js';
import { elementTags, figureTags } from '../folders.mjs';
import {
  checker,
  commentOn,
  constantBehind,
  exampleOn,
  exported,
  exportsOf,
  nodesIn,
  spelt,
  tagsOn,
  unaliased,
} from './source.mjs';

const interfaceOf = (file, name) => checker.getDeclaredTypeOfSymbol(exported(file, name));
const typeOf = (symbol) => checker.getTypeOfSymbol(symbol);
const classIn = (tag) => exportsOf(`src/elements/${tag}/index.ts`).find(({ flags }) => flags & ts.SymbolFlags.Class);

/** The parameters that an element does not declare for itself, by where they come from. */
const SHARED = {
  common: interfaceOf('src/figure/common-parameters.ts', 'CommonValues'),
  tables: interfaceOf('src/figure/data/parameters.ts', 'TableValues'),
};

/** The attributes whose choices are an element's own presets, views, parameters or results. */
export const NAMED_BY_ELEMENT = ['preset', 'view', 'views', 'controls', 'readouts'];

/** Lit declares this one, so src has no place for its comment. */
const UPDATE_COMPLETE = {
  name: 'updateComplete',
  type: 'Promise<boolean>',
  description: 'Settles once data have loaded (or failed) and the figure, if on screen, is drawn.',
};

const tagged = (symbol) => ({
  description: commentOn(symbol, `the class ${symbol.name}`),
  example: exampleOn(symbol),
  events: tagsOn(symbol, 'fires'),
  slots: tagsOn(symbol, 'slot'),
  parts: tagsOn(symbol, 'csspart'),
  cssProperties: tagsOn(symbol, 'cssprop'),
});

/** A class's own members of one kind, without those that are for Lit, the browser or the kit itself. */
function membersOf(symbol, isKind) {
  const { NonPublicAccessibilityModifier, Static, Override } = ts.ModifierFlags;
  const isPublic = (node) =>
    ts.isIdentifier(node.name) &&
    !(ts.getCombinedModifierFlags(node) & (NonPublicAccessibilityModifier | Static | Override)) &&
    !ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');
  return symbol.valueDeclaration.members
    .filter(isKind)
    .filter(isPublic)
    .map((node) => {
      const member = checker.getSymbolAtLocation(node.name);
      const type = ts.isMethodDeclaration(node)
        ? checker.getSignatureFromDeclaration(node).getReturnType()
        : typeOf(member);
      return {
        name: member.name,
        type: member.name === 'error' ? spelt(type) : checker.typeToString(type),
        description: commentOn(member, `${symbol.name}.${member.name}`),
      };
    });
}

const figureElement = exported('src/widget/figure-element.ts', 'FigureElement');

/** What every figure has. */
export const shared = {
  ...tagged(figureElement),
  fields: [...membersOf(figureElement, ts.isGetAccessor), UPDATE_COMPLETE],
  methods: membersOf(figureElement, ts.isMethodDeclaration),
};

/** Presets that a function makes, such as one for each country, share that function's comment. */
function presetMaker(presets) {
  const { valueDeclaration } = unaliased(constantBehind(presets) ?? presets);
  const call = nodesIn(valueDeclaration).find(ts.isCallExpression);
  return call && checker.getSymbolAtLocation(call.expression);
}

function attributesOf(definition, declared) {
  return Object.entries(allParameters(definition)).map(([property, parameter]) => {
    const name = attributeFor(property);
    const [origin, holder] =
      Object.entries({ own: declared, ...SHARED }).find(([, type]) => type.getProperty(property)) ?? [];
    if (!origin) {
      const description = `The two ends of the slider for \`${name.replace(/-range$/, '')}\`.`;
      return { name, property, parameter, origin: 'range', type: 'readonly number[] | undefined', description };
    }
    const symbol = holder.getProperty(property);
    const value = origin === 'own' ? typeOf(symbol).getProperty('default') : symbol;
    const description = commentOn(symbol, `the parameter ${property} of <${definition.tag}>`);
    return { name, property, parameter, origin, type: spelt(typeOf(value)), description };
  });
}

function describeFigure(definition) {
  const { tag, shown } = definition;
  const symbol = classIn(tag);
  const call = exported(`src/elements/${tag}/definition.ts`, 'definition').valueDeclaration.initializer;
  const written = checker.getTypeAtLocation(call.arguments[0]);
  const part = (name) => typeOf(written.getProperty(name));
  const results = checker.getTypeArguments(checker.getTypeAtLocation(call))[2];
  const about = (kind, name, otherwise) =>
    commentOn(part(`${kind}s`).getProperty(name) ?? otherwise, `the ${kind} ${name} of <${tag}>`);
  const own = tagged(symbol);
  return {
    ...shared,
    tag,
    className: symbol.name,
    description: own.description,
    example: own.example,
    ...Object.fromEntries(
      ['events', 'slots', 'parts', 'cssProperties'].map((kind) => [kind, [...shared[kind], ...own[kind]]]),
    ),
    isFigure: true,
    shown,
    attributes: attributesOf(definition, part('parameters')),
    presets: Object.entries(definition.presets).map(([name, values]) => ({
      name,
      attributes: [...textsOfPreset(values)].map(([property, text]) => [attributeFor(property), text]),
      hasFacts: !!values.facts,
      description: about('preset', name, presetMaker(written.getProperty('presets'))),
    })),
    views: Object.keys(definition.views).map((name) => ({ name, description: about('view', name) })),
    results: Object.entries(definition.results).map(([name, { unit }]) => ({
      name,
      isReadout: !!unit,
      type: spelt(typeOf(results.getProperty(name))),
      description: about('result', name),
    })),
  };
}

/** An element that is a plain Lit class, with a property for each attribute. */
function describePlain(tag) {
  const symbol = classIn(tag);
  const properties = membersOf(symbol, ts.isPropertyDeclaration);
  return {
    ...{ fields: [], methods: [], presets: [], views: [], results: [] },
    ...tagged(symbol),
    tag,
    className: symbol.name,
    attributes: properties.map((one) => ({ ...one, name: attributeFor(one.name), property: one.name })),
  };
}

export const figures = definitions.map(describeFigure);
export const elements = [
  ...figures,
  ...elementTags()
    .filter((tag) => !figureTags().includes(tag))
    .map(describePlain),
];
