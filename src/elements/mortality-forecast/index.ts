import { spanControl } from '../../widget/controls/span.js';
import { countryControl } from '../../widget/countries/control.js';
import { figureClass } from '../../widget/figure-class.js';
import { register } from '../../widget/register.js';
import { tableTools } from '../../widget/tables/table-tools.js';
import { definition } from './definition.js';
import { LEAST_YEARS } from './fitting.js';

/**
 * Lee and Carter's forecast of life expectancy: fit the early years, and see whether the later ones fall inside the fan.
 *
 * @example
 * <mortality-forecast fit-years="1950 1980" year="2020"></mortality-forecast>
 */
export class MortalityForecast extends figureClass(definition, {
  tables: tableTools,
  controls: { country: countryControl, fitYears: spanControl(LEAST_YEARS - 1) },
}) {}

register('mortality-forecast', MortalityForecast);

declare global {
  interface HTMLElementTagNameMap {
    'mortality-forecast': MortalityForecast;
  }
}
