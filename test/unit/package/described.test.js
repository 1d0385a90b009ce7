// What the build says of the elements. These share one file because they share one run of the compiler.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import Ajv from 'ajv';
import * as kit from '../../../dist/esm/index.js';
import { RECORD, presentNames, recordedNames } from '../../../scripts/api/names.mjs';
import { referencePages } from '../../../scripts/api/reference.mjs';
import { checker, commentOn, exported } from '../../../scripts/api/source.mjs';

const require = createRequire(import.meta.url);
const without = (names, others) => names.filter((name) => !others.includes(name));

describe('the public interface', () => {
  const [present, recorded] = [presentNames(), recordedNames()];

  it('still has every name that it ever had', () => {
    assert.deepEqual(without(recorded, present), [], `Pages may rely on these names from ${RECORD}. Bring them back.`);
  });

  it('has no name that is not recorded', () => {
    assert.deepEqual(without(present, recorded), [], 'If these are meant to stay for good, run `npm run interface`.');
  });
});

describe('the reference', () => {
  it('is what the source gives', async () => {
    const pages = await referencePages();
    const files = readdirSync('docs/reference').map((file) => `docs/reference/${file}`);
    assert.deepEqual(files.sort(), [...pages.keys()].sort(), 'Run `npm run docs`.');
    const stale = files.filter((file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n') !== pages.get(file));
    assert.deepEqual(stale, [], 'These pages are out of date. Run `npm run docs`.');
  });

  it('refuses a name that has no comment, and says where it is', () => {
    const messages = checker.getDeclaredTypeOfSymbol(exported('src/languages/messages.ts', 'Messages'));
    const uncommented = messages.getProperty('common');
    assert.throws(() => commentOn(uncommented, 'common'), /doc comment for common, in src.languages.messages\.ts/);
  });
});

describe('custom-elements.json', () => {
  const manifest = require('../../../dist/custom-elements.json');
  const declarations = manifest.modules.flatMap((module) => module.declarations ?? []);

  it('is valid against the schema of the Custom Elements Manifest', () => {
    const validate = new Ajv({ strict: false }).compile(require('custom-elements-manifest/schema.json'));
    assert.ok(validate(manifest), JSON.stringify(validate.errors));
  });

  it('names modules that the package lets a program import', async () => {
    for (const { path, exports } of manifest.modules)
      assert.ok(exports[0].name in (await import(`demography-elements/${path}`)), path);
  });

  it('has every element, with the attributes that it observes and only members that it has', () => {
    const classes = Object.keys(kit).filter((name) => kit[name].observedAttributes);
    assert.deepEqual(declarations.map(({ name }) => name).sort(), classes.sort());
    for (const { name, attributes, members } of declarations) {
      const listed = attributes.map((attribute) => attribute.name);
      assert.deepEqual(listed.sort(), without(kit[name].observedAttributes, ['lang']).sort());
      for (const member of members) assert.ok(member.name in kit[name].prototype, `${name}.${member.name}`);
    }
  });

  it("gives an attribute's type, default and meaning", () => {
    const { attributes } = declarations.find(({ tagName }) => tagName === 'demo-transition');
    const a2 = attributes.find(({ name }) => name === 'a2');
    assert.deepEqual([a2.type.text, a2.default], ['number', '0.04']);
    assert.match(a2.description, /small families/);
  });
});
