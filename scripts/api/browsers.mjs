// Finds whatever the oldest supported browsers lack, going by MDN's data: web APIs and CSS in src, and syntax in dist.
// The language's own methods are held to ES2022 by tsconfig.json.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parse, walk } from 'css-tree';
import ts from 'typescript';
import { checker, nodesIn, sourceFiles } from './source.mjs';

const { api, css } = createRequire(import.meta.url)('@mdn/browser-compat-data');

const OLDEST = { safari: 15.4, safari_ios: 15.4, chrome: 100, firefox: 100 };

/** What the kit does without where it is missing, and how. */
const OPTIONAL = {
  DecompressionStream: 'fflate stands in',
  requestIdleCallback: 'a timer stands in',
  cancelIdleCallback: 'a timer stands in',
  adoptedStyleSheets: 'a <style> stands in',
  replaceSync: 'a <style> stands in',
  pipeThrough: 'it is used only with DecompressionStream',
  cursor: 'a phone has none',
  resize: 'it is only ever turned off',
  'forced-colors': 'a browser without it forces no colours',
  'user-select': 'it has its prefixed twin beside it',
  'scrollbar-gutter': 'scroll bars in Safari take no room',
  'forced-color-adjust': 'a browser without it forces no colours',
  '-webkit-slider-thumb': 'Firefox has its own twin beside it',
  '-moz-range-thumb': 'the others have their own twin beside it',
  '-moz-range-track': 'only Firefox draws a track that must be hidden',
};

/**
 * Whether one of the oldest browsers lacks a feature of MDN's. Partial support counts as support.
 * @type {(name: string, feature?: { __compat?: { support: object } }) => boolean}
 */
function isLacking(name, feature) {
  const support = name in OPTIONAL ? undefined : feature?.__compat?.support;
  return Object.entries(support ? OLDEST : {}).some(([browser, oldest]) =>
    [support[browser]]
      .flat()
      .every(
        ({ version_added: added, prefix, flags, alternative_name: other }) =>
          prefix || flags || other || !(parseFloat(String(added).replace('≤', '')) <= oldest),
      ),
  );
}

/**
 * The features of a style sheet that are too new.
 * @type {(text: string) => string[]}
 */
export function lackingInCss(text) {
  const found = [];
  walk(parse(text, { parseCustomProperty: true }), function ({ type, name, property, unit }) {
    const feature = {
      Declaration: () => css.properties[property],
      Identifier: () => css.properties[this.declaration?.property]?.[name],
      Function: () => css.types[name] ?? css.types.color[name],
      Dimension: () =>
        css.types.length[
          /^[dsl]v/.test(unit)
            ? 'viewport_percentage_units_small'
            : unit.startsWith('cq')
              ? 'container_query_length_units'
              : unit
        ],
      PseudoClassSelector: () => css.selectors[name],
      PseudoElementSelector: () => css.selectors[name],
      NestingSelector: () => css.selectors.nesting,
      Atrule: () => css['at-rules'][name],
      Feature: () => css['at-rules'].media[name],
      FeatureRange: () => css['at-rules'].media.range_syntax,
    }[type]?.();
    const called = property ?? name ?? unit ?? type;
    if (!(this.declaration?.property in OPTIONAL) && isLacking(called, feature)) found.push(called);
  });
  return found;
}

/**
 * Syntax that stops a whole script on Safari before 16.4.
 * @type {(code: string) => string[]}
 */
export function lackingInScript(code) {
  return nodesIn(ts.createSourceFile('script.js', code, ts.ScriptTarget.Latest)).flatMap((node) => {
    if (ts.isClassStaticBlockDeclaration(node)) return 'a static block';
    if (ts.isRegularExpressionLiteral(node) && /\/\w*v\w*$/.test(node.text)) return `the v flag in ${node.text}`;
    return /\(\?<[=!]/.test(node.text ?? '') && !ts.isSourceFile(node) ? `a lookbehind in ${node.text}` : [];
  });
}

/**
 * MDN's entry for a name that is the DOM's: a global, or a member of the type that it is taken from or of a base of that.
 * @type {(node: ts.Identifier) => object | undefined}
 */
function webFeatureOf(node) {
  const { text, parent } = node;
  if (!checker.getSymbolAtLocation(node)?.declarations?.[0]?.getSourceFile().fileName.includes('lib.dom'))
    return undefined;
  if (!ts.isPropertyAccessExpression(parent) || parent.name !== node)
    return ts.isExpression(parent) ? (api[text] ?? api.Window[text]) : undefined;
  /** @type {(type: ts.Type) => ts.Type[]} */
  const lineOf = (type) => [type, ...(type.getBaseTypes() ?? []).flatMap(lineOf)];
  const owners = lineOf(checker.getTypeAtLocation(parent.expression).getNonNullableType()).map(
    ({ symbol }) => symbol?.name,
  );
  return [...owners, parent.expression.text]
    .map((owner) => api[owner]?.[text] ?? api[owner]?.[`${text}_static`])
    .find(Boolean);
}

/** @type {(node: ts.Node) => string[]} */
function lackingIn(node) {
  if (ts.isIdentifier(node)) return isLacking(node.text, webFeatureOf(node)) ? [node.text] : [];
  if (!ts.isTaggedTemplateExpression(node) || node.tag.text !== 'css') return [];
  return lackingInCss(
    node.template
      .getText()
      .slice(1, -1)
      .replace(/\$\{[^}]*\}/g, ''),
  );
}

/** @type {() => void} */
export function checkBrowsers() {
  /** @type {(file: string, lacking: string[]) => string[]} */
  const placed = (file, lacking) => [...new Set(lacking)].map((what) => `${file}: ${what}`);
  const scripts = ['demography-elements.js', 'loader.js', 'embed.js', 'links.js', 'scorm.js', 'anywidget.mjs'].map(
    (file) => `dist/${file}`,
  );
  const faults = [
    ...sourceFiles.flatMap((file) => placed(file.fileName, nodesIn(file).flatMap(lackingIn))),
    ...placed('src/hosts/embed/embed.css', lackingInCss(readFileSync('src/hosts/embed/embed.css', 'utf8'))),
    ...scripts.flatMap((file) => placed(file, lackingInScript(readFileSync(file, 'utf8')))),
  ];
  if (faults.length) throw new Error(`Safari 15.4, Chrome 100 or Firefox 100 lacks these:\n${faults.join('\n')}`);
}
