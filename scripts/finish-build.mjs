// The last step of the build: the manifest, the types of the figures' properties and tags, the still pictures' styles,
// the licence notices, and the packages for hosts.
import { chmodSync, writeFileSync } from 'node:fs';
import { STILL_STYLES } from '../dist/esm/still/styles.js';

import { declarationsOf } from './api/declarations.mjs';
import { figures } from './api/elements.mjs';
import { reactTypes, vueTypes } from './api/frameworks.mjs';
import { manifest } from './api/manifest.mjs';
import { noticesFor } from './api/notices.mjs';
import { writePackages } from './packages/index.mjs';

writeFileSync('dist/custom-elements.json', `${JSON.stringify(manifest, null, 2)}\n`);

for (const figure of figures) writeFileSync(`dist/esm/elements/${figure.tag}/index.d.ts`, declarationsOf(figure));

writeFileSync('dist/esm/react.d.ts', reactTypes);
writeFileSync('dist/esm/vue.d.ts', vueTypes);

writeFileSync('dist/still.css', `${STILL_STYLES}\n`);

chmodSync('dist/esm/node/cli.js', 0o755);

writeFileSync('dist/THIRD-PARTY-NOTICES.txt', noticesFor('dist'));

await writePackages();
