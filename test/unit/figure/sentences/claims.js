// Checks what figures say. Each claim is a pattern, with # for a number and "…" for any words, and a check against a simulation.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { sentenceOf, shownView } from '../../../../dist/esm/figure/views.js';
import { figureFrom } from '../../../../dist/esm/figure/work-out.js';
import { definitions } from '../../../../dist/esm/generated/definitions.js';
import { unmarked } from '../../../../dist/esm/i18n/rich-text.js';
import { countries } from '../../promises/figures.js';

const NUMBER = '(<?−?(?:[\\d.]+×)?10[⁻⁰¹²³⁴-⁹]+|<?−?\\d(?:[\\d,.]*\\d)?%?(?: (?:thousand|million|billion|trillion))?)';
const TREND = '(holds steady|(?:grows|shrinks) \\S+ a year)';
const FACTORS = { '%': 0.01, thousand: 1e3, million: 1e6, billion: 1e9, trillion: 1e12 };

function valueOf(text) {
  const plain = text.replace(
    /^(<?−?)(?:([\d.]+)×)?10([⁻⁰¹²³⁴-⁹]+)/,
    (_, sign, digits = 1, power) => `${sign}${digits}e${power.normalize('NFKC')}`,
  );
  const value = parseFloat(plain.replace(/[<,]/g, '').replaceAll('−', '-')) * (FACTORS[/%|[a-z]{2,}/.exec(plain)] ?? 1);
  return /^[<−\d]/.test(text) ? value : text;
}

/** That a number which is said is this one, but for its rounding. */
export function near(said, actual, absolute = 0, relative = 0.006) {
  assert.ok(
    Math.abs(said - actual) <= absolute + relative * Math.abs(actual),
    `it says ${said}, and the path has ${actual}`,
  );
}

/** A share is said in whole per cents, or to two digits if it is small. */
export const nearShare = (said, actual, slack = 0) =>
  near(said, actual, (actual < 0.1 ? 0.05 * actual + 2e-6 : 0.0051) + slack, 0.03 * (actual > 1e12));

export function isTrend(said, rate, slack = 0) {
  const [, verb, size = '0'] = /^(\w+) (?:steady|(\S+))/.exec(said);
  near((verb === 'shrinks' ? -1 : 1) * valueOf(size), rate, 6e-5 + slack, 1e-6);
}

/** The same for a continuous rate, which may stand for the change in a year only while the two all but agree. */
export function isLogTrend(said, rate, slack = 0) {
  isTrend(said, Math.abs(rate) < 0.05 ? rate : Math.expm1(rate), slack);
}

/** The claims of a transition that the chart does not see to its end. The facts' `low` is where that is. */
export function unfinished(shareIn, slack) {
  const isShort = (facts, end, year, share) => {
    nearShare(end, facts.low, slack);
    nearShare(share, shareIn(facts, year));
    assert.ok(Math.abs(share - facts.low) > 0.01);
  };
  return {
    'No transition in the end, but in year # small families are still at #.': (facts, ...said) =>
      isShort(facts, 0, ...said),
    'Partial transition: # end up in small families, but in year # they are still at #.': isShort,
    'Complete transition in the end, but in year # small families are still at #.': (facts, ...said) =>
      isShort(facts, 1, ...said),
  };
}

const patternOf = (claim) =>
  new RegExp(
    `^${claim
      .replace(/[.()*+]/g, '\\$&')
      .replaceAll('#', NUMBER)
      .replaceAll('TREND', TREND)
      .replaceAll('SYMBOL', '([A-Z])')
      .replaceAll('…', '([^“”]+?)')}(?: |$)`,
  );

/** The same inputs every time. */
export const sample = (shape, count) => fc.sample(fc.record(shape), { seed: 2020, numRuns: count });

/** Women's death rates and birth rates in groups of `width` years, which add up to about `children`. */
export function rateTable({ width, frailty, children }) {
  const row = (age) => {
    const deaths = frailty * (0.0005 + (age < 5 ? 0.01 : 0) + 0.00003 * Math.exp(0.09 * age));
    return [age, deaths.toFixed(5), age >= 15 && age < 45 ? (children / 30).toFixed(5) : 0];
  };
  return ['age,death rate,fertility rate', ...Array.from({ length: 90 / width + 1 }, (_, x) => row(x * width))].join(
    '\n',
  );
}

/**
 * Every word of every view's sentence must belong to a claim, every claim must hold, and each must come up.
 * @param cases Attributes; and as `table`, the text of a child table.
 * @param factsOf What the checks go by, from the attributes and the solution.
 * @param joined Claims that are made by joining others in every way, and so need not all come up.
 */
export function sweep(tag, cases, factsOf, claims, joined = /^$/) {
  const definition = definitions.find((one) => one.tag === tag);
  const has = (name) => cases.some((one) => name in one);
  assert.deepEqual(
    [has('country'), has('table')],
    [!!definition.parameters.country, !!definition.tables],
    'kinds of data',
  );
  const unmet = new Set(Object.keys(claims));
  const patterns = [...unmet].map((claim) => [claim, patternOf(claim)]);
  for (const { table, ...given } of cases) {
    const attributes = Object.fromEntries(Object.entries(given).map(([name, value]) => [name, String(value)]));
    const figure = figureFrom(definition, {
      attributes,
      countries,
      tables: table ? [{ name: 'table', text: table }] : [],
    });
    assert.equal(figure.error, undefined, JSON.stringify(attributes));
    const facts = factsOf({ table, ...given }, figure.scene);
    for (const view of Object.keys(definition.views)) {
      const viewed = figure.after({ view });
      if (shownView(viewed, viewed.scene) !== view) continue;
      const sentence = unmarked(sentenceOf(viewed, viewed.scene)).replace(/\s/g, ' ');
      try {
        for (let rest = sentence; rest;) {
          const [claim, pattern] =
            patterns.find(([, one]) => one.test(rest)) ?? assert.fail(`nothing checks “${rest}”`);
          const [whole, ...parts] = pattern.exec(rest);
          claims[claim](Object.assign(facts, { view }), ...parts.map(valueOf));
          unmet.delete(claim);
          rest = rest.slice(whole.length);
        }
      } catch (fault) {
        throw new Error(`${JSON.stringify({ ...attributes, table })}\n${view}: ${sentence}\n${fault.message}`, {
          cause: fault,
        });
      }
    }
  }
  assert.deepEqual(
    [...unmet].filter((claim) => !joined.test(claim)),
    [],
    'claims that never came up',
  );
}
