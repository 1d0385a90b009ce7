// Bundles what tsc has written to dist/esm.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { elementTags, languageCodes } from './scripts/folders.mjs';
import { compiled, copy, onwarn, squeezeTemplates, virtual } from './scripts/rollup-plugins.mjs';

const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));

const NOTICE = `/*! ${name} ${version}, MIT. With Lit (BSD-3-Clause, © Google LLC), D3 (ISC, © Mike Bostock) and fflate (MIT, © Arjun Barrett): see THIRD-PARTY-NOTICES.txt */`;

function bundle(input, file, { plugins = [], ...output } = {}) {
  return {
    input,
    plugins: [...plugins, compiled(), nodeResolve(), squeezeTemplates()],
    onwarn,
    output: {
      file: `dist/${file}`,
      format: 'iife',
      sourcemap: true,
      // Escaped text reads right whatever encoding the host page has.
      plugins: [
        terser({
          ecma: 2022,
          compress: { passes: 2 },
          format: { comments: false, preamble: NOTICE.replaceAll('©', '(c)'), ascii_only: true },
        }),
      ],
      ...output,
    },
  };
}

/** A classic script that defines some elements. Its one global holds `registerLanguage`. */
function script(module, file) {
  const from = (path) => JSON.stringify(resolve('dist/esm', path));
  const code = `import ${from(module)}; import { registerLanguage } from ${from('page/languages.js')};
    (globalThis.DemographyElements ??= {}).registerLanguage = registerLanguage;`;
  return bundle('entry', file, { plugins: [virtual('entry', code)] });
}

export default [
  script('index.js', `${name}.js`),
  ...elementTags().map((tag) => script(`elements/${tag}/index.js`, `elements/${tag}.js`)),
  ...languageCodes().map((code) => bundle(`dist/esm/languages/${code}.js`, `lang/${code}.js`)),
  bundle('dist/esm/hosts/embed.js', 'embed.js', { plugins: [copy(['src/hosts/embed.html', 'src/hosts/embed.css'])] }),
  bundle('dist/esm/hosts/anywidget.js', 'anywidget.mjs', { format: 'es' }),
];
