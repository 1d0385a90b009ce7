// Made-up files, each beside the reading that it should have. To add one, put it in corpus/ with a .json of the same name.
// The results are closed forms, or were worked out with NumPy from the numbers in the file.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { it } from 'node:test';
import { outcomesOf } from './outcomes.js';
import { textOf } from './reading.js';

const FOLDER = new URL('corpus/', import.meta.url);
const FIX = /(where|columns|sexes)="([^"]*)"/;

const saidBy = ({ error, warnings }) => error?.message ?? warnings.join(' ');

const isRight = ({ results }, expected) =>
  Object.entries(expected.results ?? { none: NaN }).every(([name, value]) =>
    value === null
      ? results?.[name] === null
      : Math.abs(results?.[name] - value) <= (expected.within?.[name] ?? 1e-5 * Math.abs(value)),
  );

/** One that is not right at once is asked about, if a warning or a question says so; refused; or silently wrong. */
function scoreOf(made, expected) {
  if (made.error)
    return /^(severalGroups|twoColumns|twoPopulations|ambiguousColumn)$/.test(made.error.code) ? 'asked' : 'refused';
  return isRight(made, expected) ? 'right' : made.warnings.length ? 'asked' : 'silently wrong';
}

for (const name of readdirSync(FOLDER).filter((one) => !one.endsWith('.json'))) {
  const expected = JSON.parse(readFileSync(new URL(`${name}.json`, FOLDER)));
  it(`${name} is ${expected.score}`, async () => {
    const { outcome } = outcomesOf(expected.element);
    const text = await textOf(readFileSync(new URL(name, FOLDER)));
    const made = outcome(text, expected.attributes);

    assert.notEqual(expected.score, 'silently wrong');
    assert.equal(
      scoreOf(made, expected),
      expected.score,
      `${saidBy(made)}  ${JSON.stringify(made.results)?.slice(0, 200)}`,
    );
    const used = made.reading?.tables.flatMap(({ columns }) => columns.filter((column) => column.used)) ?? [];
    if (expected.roles)
      assert.deepEqual(Object.fromEntries(used.map(({ heading, role }) => [heading, role])), expected.roles);
    for (const { heading, reason } of used) assert.ok(reason, `“${heading}” has no reason.`);

    // One fix may lead to the next question.
    let [now, attributes] = [made, expected.attributes];
    for (
      let turn = 0;
      turn < 2 && expected.results && scoreOf(now, expected) === 'asked' && FIX.test(saidBy(now));
      turn++
    ) {
      const [, attribute, value] = FIX.exec(saidBy(now));
      now = outcome(text, (attributes = { ...attributes, [attribute]: value }));
    }
    if (now !== made) assert.equal(scoreOf(now, expected), 'right');
  });
}
