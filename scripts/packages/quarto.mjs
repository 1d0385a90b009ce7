import { readFileSync } from 'node:fs';
import { noticeFor } from '../api/notices.mjs';
import { figureTags } from '../folders.mjs';
import { bundled, kitFiles, sourceFiles, version } from './contents.mjs';

/** The helper holds these, beside what the kit does. */
const PARSERS = ['node_modules/parse5', 'node_modules/entities'];

/** @type {() => Promise<import('./contents.mjs').Files>} */
export async function quartoFiles() {
  const tags = figureTags().map((tag) => `'${tag}'`);
  return {
    ...sourceFiles('pandoc', /\.(lua|yml)$/),
    ...kitFiles(),
    LICENSE: readFileSync('LICENSE'),
    'THIRD-PARTY-NOTICES.txt': [
      'pictures.mjs holds the works named in the kit’s notices, and these.',
      ...PARSERS.map(noticeFor),
    ].join('\n\n'),
    'kit.lua': `return { version = '${version}', tags = { ${tags.join(', ')} } }\n`,
    'pictures.mjs': await bundled('pandoc/pictures.js', 'es'),
  };
}
