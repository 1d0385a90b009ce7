export { FIGURES } from '../dist/esm/generated/tags.js';
