// Figures with no page, and a reader who changes them.
import { Figure } from '../../../dist/esm/figure/figure.js';
import { readersChanges } from '../../../dist/esm/figure/readers-changes.js';
import { offeredControls, settingOf } from '../../../dist/esm/figure/settings.js';
import { offeredViews } from '../../../dist/esm/figure/views.js';
import { figureFrom } from '../../../dist/esm/figure/work-out.js';
import { findCountry } from '../../../dist/esm/input/countries/finding.js';
import { shelfAt } from '../../../dist/esm/node/countries/folder.js';
import { madeUpCountries } from '../countries/made-up.js';
import { resultsIn as attemptResults } from '../../../dist/esm/figure/results.js';

export const { folder } = await madeUpCountries();

const found = new Map();
for (const name of ['Nigeria', 'Japan', 'Chad', 'KR']) {
  const country = await findCountry(name, 'en', shelfAt(folder));
  found.set(name, country).set(country.key, country);
}

export const countries = (name) => found.get(name);

export const figureOf = ({ definition, attributes, table, ...more }) =>
  figureFrom(definition, { attributes, countries, tables: table ? [{ name: '<pre>', text: table }] : [], ...more });

/** The figure after a reader has asked for some changes. */
export function afterReader(figure, asked) {
  const changes = readersChanges(figure, asked);
  return changes ? figure.after(changes) : figure;
}

/** The figure with a reader's file in place of its data. */
export const withFile = (figure, text) =>
  new Figure(figure.definition, { ...figure.input, tables: { from: 'reader', content: [{ name: 'mine.csv', text }] } });

/** Every control that some view offers. */
export function controlsOf(figure) {
  const names = offeredViews(figure, figure.scene).flatMap((view) =>
    Object.values(offeredControls(figure, view)).flat(),
  );
  return [...new Set(names)].map((name) => settingOf(figure, name));
}

export const resultsIn = (figure) => attemptResults(figure).value;
