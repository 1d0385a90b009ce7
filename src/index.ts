// The package's main entry. Importing it registers every element.
export * from './generated/elements.js';
export { registerLanguage } from './page/languages.js';
export type { Messages } from './languages/messages.js';
