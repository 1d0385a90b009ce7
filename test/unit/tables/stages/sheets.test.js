// The first stage alone: text to sheets of cells.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { parsedJson } from '../../../../dist/esm/input/grid/json-text.js';
import { piecesOf } from '../../../../dist/esm/tables/sheets/sheet.js';
import { sheetsOf } from '../../../../dist/esm/tables/sheets/sheet.js';
import { refuses } from '../reading.js';
import { run } from './steps.js';

const cellsIn = (text) => sheetsOf({ name: '', text }).map(({ rows }) => rows.map(({ cells }) => cells));

describe('the same cells come from', () => {
  const FORMS = {
    commas: 'age,people\n"0-4",10\n5+,20',
    'semicolons and Windows’ line ends': 'age;people\r\n0-4;10\r\n5+;20\r\n',
    Markdown: '| **age** | people |\n|---|--:|\n| 0-4 | 10 |\n| 5+ | 20 |',
    spaces: 'age   people\n0-4       10\n5+        20',
    'JSON records': '[{"age":"0-4","people":10},{"age":"5+","people":20}]',
    'JSON columns in a fence': '```json\n{"age":["0-4","5+"],"people":[10,20]}\n```\n',
  };
  for (const [name, text] of Object.entries(FORMS))
    it(name, () =>
      assert.deepEqual(cellsIn(text), [
        [
          ['age', 'people'],
          ['0-4', '10'],
          ['5+', '20'],
        ],
      ]),
    );
});

it('rows keep their lines, and sheets their names', () => {
  const sheets = sheetsOf({ name: '', text: '# sheet: Men\na,b\n\n1,2\n# sheet: Women\nc,d' });
  assert.deepEqual(
    sheets.map(({ name, rows }) => [name, rows.map(({ line }) => line)]),
    [
      ['Men', [1, 3]],
      ['Women', [1]],
    ],
  );
});

describe('long JSON', () => {
  const long = (item) => Array(Math.ceil(3e5 / (JSON.stringify(item).length + 1))).fill(item);
  const records = long({ age: 5, note: 'a "quoted" ], {\\' });

  it('is parsed in steps to what JSON.parse gives', () => {
    const nestings = [
      (item) => [{ before: 1 }, long(item), 'after'],
      (item) => ({ 7: 0, a: { ['__proto__']: long(item), c: item }, d: long(item) }),
      (item) =>
        Object.fromEntries(
          long(item)
            .slice(0, 40_000)
            .map((one, i) => [`key, ${i}`, [one, 'x'.repeat(9)]]),
        ),
    ];
    const property = fc.property(
      fc.jsonValue({ maxDepth: 3 }),
      fc.constantFrom(...nestings),
      fc.nat(1),
      (item, nest, indent) => {
        const text = JSON.stringify(nest(item), null, indent);
        const { value, pauses } = run(parsedJson(text));
        assert.ok(JSON.stringify(value) === JSON.stringify(JSON.parse(text)));
        assert.ok(pauses >= Math.floor(text.length / 250_000));
      },
    );
    fc.assert(property, { seed: 1907, numRuns: 12 });
  });

  it('is refused if it is cut short, or has a stray mark', () => {
    const text = JSON.stringify({ records });
    for (const damaged of [
      text.slice(0, -1),
      text.slice(0, -2),
      `${text}]`,
      `${text.slice(0, -1)}]`,
      `${text.slice(0, -1)} 1}`,
    ])
      refuses(() => run(parsedJson(damaged)), 'notTable', { wording: 'brokenJson' });
  });

  it('comes as lines in small pieces, with a share that only grows', () => {
    const pieces = [...piecesOf(JSON.stringify(records))];
    assert.equal(
      pieces
        .map(([lines]) => lines)
        .join('')
        .split('\n').length,
      records.length + 2,
    );
    assert.ok(pieces.every(([lines, share], i) => lines.length < 101_000 && share > (pieces[i - 1]?.[1] ?? 0)));
  });
});
