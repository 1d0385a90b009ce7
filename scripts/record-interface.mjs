// Adds the build's new public names to the record. It never takes one out: a name, once recorded, is kept for good.
import { writeFileSync } from 'node:fs';
import { RECORD, presentNames, recordedNames } from './api/names.mjs';

const recorded = recordedNames();
const added = presentNames().filter((name) => !recorded.includes(name));
writeFileSync(RECORD, `${[...recorded, ...added].sort().join('\n')}\n`);
console.log(added.map((name) => `+ ${name}`).join('\n') || 'There are no new names.');
