import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Data flows one way. Each layer may import only the layers, and the packages, named here. */
const LAYERS = {
  runtime: [],
  numerics: ['runtime'],
  models: ['runtime', 'numerics', 'd3-random'],
  i18n: ['runtime', 'numerics'],
  input: ['runtime', 'numerics', 'models', 'i18n'],
  tables: ['runtime', 'numerics', 'models', 'i18n', 'input', 'fflate', 'xls-reader'],
  charts: ['runtime', 'numerics', 'i18n', 'd3-array', 'd3-shape'],
  figure: ['runtime', 'numerics', 'i18n', 'input', 'tables', 'charts', 'd3-array'],
  lessons: ['runtime', 'numerics', 'i18n', 'input', 'tables', 'charts', 'figure'],
  page: ['runtime', 'numerics', 'i18n', 'input', 'tables', 'figure', 'lessons', 'generated'],
  widget: ['runtime', 'numerics', 'i18n', 'input', 'tables', 'charts', 'figure', 'lessons', 'page', 'lit'],
  elements: [
    'runtime',
    'numerics',
    'models',
    'i18n',
    'input',
    'tables',
    'charts',
    'figure',
    'lessons',
    'page',
    'widget',
    'lit',
    'd3-array',
  ],
  still: ['runtime', 'numerics', 'i18n', 'charts', 'figure'],
  node: [
    'runtime',
    'numerics',
    'models',
    'i18n',
    'input',
    'tables',
    'figure',
    'lessons',
    'page',
    'still',
    'generated',
    'd3-array',
    'fflate',
  ],
  loader: ['page'],
  builder: [
    'runtime',
    'numerics',
    'i18n',
    'input',
    'tables',
    'charts',
    'figure',
    'lessons',
    'page',
    'widget',
    'generated',
    'lit',
    'fflate',
  ],
};
const EVERYTHING = [
  ...Object.keys(LAYERS),
  'generated',
  'languages',
  'hosts',
  'lit',
  'd3-array',
  'd3-random',
  'd3-shape',
  'fflate',
  'xls-reader',
];

const OF_PAGES = ['window', 'document', 'navigator', 'location', 'customElements'];
const OF_NODE = ['process', 'Buffer', 'global', 'setImmediate'];

const importDirection = Object.entries(LAYERS).map(([layer, allowed]) => {
  const others = EVERYTHING.filter((name) => name !== layer && !allowed.includes(name));
  const pattern = {
    regex: `^(\\.\\./)*(${others.join('|')})(/|$)${layer === 'node' ? '' : '|^node:'}`,
    message: `${layer} may import only: ${allowed.join(', ') || 'itself'}.`,
  };
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] } };
});

export default typescript.config(
  { ignores: ['dist', 'site', 'screenshots', '**/node_modules'] },
  js.configs.recommended,
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['test/browser/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strict, lit['flat/recommended'], wc['flat/recommended']],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  ...importDirection,
  { files: ['src/**'], rules: { 'no-restricted-globals': ['error', ...OF_NODE] } },
  { files: ['src/node/**'], rules: { 'no-restricted-globals': ['error', ...OF_PAGES] } },
  {
    files: ['src/{runtime,numerics,models,input,tables,i18n,charts,figure,lessons,still}/**'],
    rules: { 'no-restricted-globals': ['error', ...OF_PAGES, ...OF_NODE] },
  },
);
