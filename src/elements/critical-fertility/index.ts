import { countryControl } from '../../widget/countries/control.js';
import { figureClass } from '../../widget/figure-class.js';
import { register } from '../../widget/register.js';
import { tableTools } from '../../widget/tables/table-tools.js';
import { definition } from './definition.js';

/**
 * The fertility that just replaces a population, and what happens on either side of it (Shi Jiahong).
 *
 * @example
 * <critical-fertility beta="2.4" life-expectancy="55" mean-age="29"></critical-fertility>
 */
export class CriticalFertility extends figureClass(definition, {
  tables: tableTools,
  controls: { country: countryControl },
}) {}

register('critical-fertility', CriticalFertility);

declare global {
  interface HTMLElementTagNameMap {
    'critical-fertility': CriticalFertility;
  }
}
