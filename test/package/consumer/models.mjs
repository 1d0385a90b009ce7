// Prints what the installed package gives in Node.
import { readFileSync } from 'node:fs';
import { LeslieMatrix } from 'demography-elements';
import { matrix } from 'demography-elements/models';

const { lambda } = matrix.analyse([
  [1, 1],
  [1, 0],
]);
const manifest = JSON.parse(readFileSync(new URL(import.meta.resolve('demography-elements/custom-elements.json'))));
console.log(JSON.stringify({ lambda, element: typeof LeslieMatrix, schemaVersion: manifest.schemaVersion }));
