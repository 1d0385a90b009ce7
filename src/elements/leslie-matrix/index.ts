import { player } from '../../widget/controls/player.js';
import { countryControl } from '../../widget/countries/control.js';
import { figureClass } from '../../widget/figure-class.js';
import { register } from '../../widget/register.js';
import { tableTools } from '../../widget/tables/table-tools.js';
import { definition } from './definition.js';
import { matrixControl } from './editor/control.js';

/**
 * Projection by a Leslie matrix, or by any matrix of stages, and all that its eigenvalues say (Fortin 1980).
 *
 * @example
 * <leslie-matrix fertility="0 1 5" survival="0.3 0.5"></leslie-matrix>
 */
export class LeslieMatrix extends figureClass(definition, {
  tables: tableTools,
  controls: { country: countryControl, step: player, matrix: matrixControl },
}) {}

register('leslie-matrix', LeslieMatrix);

declare global {
  interface HTMLElementTagNameMap {
    'leslie-matrix': LeslieMatrix;
  }
}
