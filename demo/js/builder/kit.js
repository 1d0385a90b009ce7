// The parts of the kit that the builder shares with it. The site's build bundles them into this one file.
export { decode, encode } from '../../../dist/esm/widget/sharing/format.js';
export { escaped, markupOf } from '../../../dist/esm/widget/sharing/markup.js';
export { fetchFile, readFile } from '../../../dist/esm/widget/tables/files.js';
export { describe } from '../../../dist/esm/widget/problem.js';
export { wordsFor } from '../../../dist/esm/i18n/words.js';
export { common } from '../../../dist/esm/i18n/messages/common.js';
export { problems } from '../../../dist/esm/i18n/messages/problems.js';
export { tables } from '../../../dist/esm/i18n/messages/tables.js';
