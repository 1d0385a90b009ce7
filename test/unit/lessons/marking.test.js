import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { mark, slackFor } from '../../../dist/esm/lessons/marking.js';

function verdict(typed, value, unit, { within, language = 'en' } = {}) {
  const said = mark(typed, { value, unit, slack: slackFor(value, unit, within, ',') }, language);
  return said === true ? 'right' : [said.key, said.details?.factor].filter(Boolean).join(' ');
}

const CASES = {
  'is right within 1%, or as the figure rounds it': [
    ['75.7', 75, 'count', 'right'],
    ['75.8', 75, 'count', 'wrong'],
    ['12%', 0.124, 'share', 'right'],
    ['13%', 0.124, 'share', 'wrong'],
    ['0', 0, 'count', 'right'],
    ['0.001', 0, 'count', 'wrong'],
  ],
  'needs the very year, and a factor to two places': [
    ['2060', 2060, 'year', 'right'],
    ['2061', 2060, 'year', 'wrong'],
    ['1.01', 1.008, 'factor', 'right'],
    ['1', 1.008, 'factor', 'wrong'],
  ],
  'takes the author’s margin as a share or as an amount': [
    ['76.5', 75, 'count', 'right', { within: '2%' }],
    ['76.6', 75, 'count', 'wrong', { within: '2%' }],
    ['80', 75, 'count', 'right', { within: '5' }],
    ['3.06%', 0.03, 'rate', 'right', { within: '2%' }],
    ['4%', 0.03, 'rate', 'wrong', { within: '2%' }],
    ['75.5', 75, 'count', 'wrong', { within: '0' }],
  ],
  'may be written in any usual way': [
    ['0.03', 0.03, 'rate', 'right'],
    ['3 % a year', 0.03, 'rate', 'right'],
    ['−3%', -0.03, 'rate', 'right'],
    ['300/4', 75, 'count', 'right'],
    ['7.5e1', 75, 'count', 'right'],
    ['37.9 years', 37.9, 'years', 'right'],
    ['5,090,000', 5.09e6, 'count', 'right'],
    ['5.09 million people', 5.09e6, 'count', 'right'],
    ['188', 0.188, 'perThousand', 'right'],
    ['18.8%', 0.188, 'perThousand', 'right'],
  ],
  'is read in the reader’s language': [
    ['1,018', 1.018, 'factor', 'right', { language: 'fr' }],
    ['1.250', 1250, 'count', 'right', { language: 'es' }],
    ['5,09 millions', 5.09e6, 'count', 'right', { language: 'fr' }],
    ['5,09 milhões', 5.09e6, 'count', 'right', { language: 'pt' }],
    ['5,09 миллиона', 5.09e6, 'count', 'right', { language: 'ru' }],
    ['509万', 5.09e6, 'count', 'right', { language: 'zh' }],
    ['７５', 75, 'count', 'right', { language: 'zh' }],
  ],
  'has its slip named, and is not taken': [
    ['3', 0.03, 'rate', 'slip.percent'],
    ['75%', 75, 'count', 'slip.percent'],
    ['0.03%', 0.03, 'rate', 'slip.small 100'],
    ['5.09', 5.09e6, 'count', 'slip.small 1000000'],
    ['0.188', 0.188, 'perThousand', 'slip.small 1000'],
    ['1,018', 1.018, 'factor', 'slip.large 1000'],
    ['3%', -0.03, 'rate', 'slip.sign'],
  ],
  'must be one number': [
    ['lots', 75, 'count', 'noNumber'],
    ['75 or 80', 75, 'count', 'noNumber'],
    ['70..80', 75, 'count', 'noNumber'],
  ],
};

describe('an answer', () => {
  for (const [name, cases] of Object.entries(CASES))
    it(name, () => {
      for (const [typed, value, unit, expected, options] of cases)
        assert.equal(verdict(typed, value, unit, options), expected, typed);
    });
});
