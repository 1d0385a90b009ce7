import { player } from '../../widget/controls/player.js';
import { countryControl } from '../../widget/countries/control.js';
import { figureClass } from '../../widget/figure-class.js';
import { register } from '../../widget/register.js';
import { tableTools } from '../../widget/tables/table-tools.js';
import { definition } from './definition.js';

/**
 * Why an old population has more deaths, even with lower rates at every age; and the rates that two would have with the same ages.
 *
 * @example
 * <age-adjustment standard="who" view="comparison"></age-adjustment>
 */
export class AgeAdjustment extends figureClass(definition, {
  tables: tableTools,
  controls: { country: countryControl, year: player },
}) {}

register('age-adjustment', AgeAdjustment);

declare global {
  interface HTMLElementTagNameMap {
    'age-adjustment': AgeAdjustment;
  }
}
