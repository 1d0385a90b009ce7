// Written by scripts/write-lists.mjs at every build. Do not edit.
export const LANGUAGES = ['es', 'fr', 'pt', 'ru', 'zh'];
