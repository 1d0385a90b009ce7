// Bundles the two apps, as a framework's own tools would.
import { readFileSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { compileScript, parse } from 'vue/compiler-sfc';

const isCustomElement = (tag) => tag.includes('-');
const { descriptor } = parse(readFileSync('Lesson.vue', 'utf8'), { templateParseOptions: { isCustomElement } });
const { content } = compileScript(descriptor, { id: 'lesson', inlineTemplate: true, genDefaultAs: 'Lesson' });
writeFileSync('vue.ts', `${content}\nimport { createApp } from 'vue';\ncreateApp(Lesson).mount('main');`);
buildSync({ entryPoints: ['react.tsx', 'vue.ts'], bundle: true, outdir: 'built' });
