import type { Snapshot } from '../figure/sharing/link-format.js';
import type { FigureDeclaration } from './declarations.js';
import { trialOf } from './preview.js';
import { withUsedRows } from './used-rows.js';

/**
 * The snapshot without the rows and the attributes that change nothing. Each is tried on a figure that is never shown.
 * @param vary With other numbers, a value that goes without saying here may matter, so then all are kept.
 */
export async function shortest(
  whole: Snapshot,
  { fields, example }: FigureDeclaration,
  vary?: string,
): Promise<Snapshot> {
  const snapshot = await withUsedRows(whole, trialOf);
  if (vary) return snapshot;
  const trial = await trialOf(snapshot);

  const attributes = new Map(snapshot.attributes);
  // The built-in example's name makes no difference of itself. Any other brings a credit with it.
  const compared = fields.filter(
    ({ property }) => property !== 'preset' || attributes.get('preset') !== example?.preset,
  );
  const values = (): string => JSON.stringify(compared.map(({ property }) => Reflect.get(trial, property)));
  const results = (): string => JSON.stringify(trial.results);
  const wanted = { values: values(), results: results() };

  for (const { attribute } of fields) {
    const text = attributes.get(attribute);
    if (text === undefined) continue;
    trial.removeAttribute(attribute);
    if (values() === wanted.values && results() === wanted.results) attributes.delete(attribute);
    else trial.setAttribute(attribute, text);
  }
  return { ...snapshot, attributes: [...attributes] };
}
