import { withEquations } from '../../tables/sources/equations.js';
import { TableSource } from './source.js';
import { tableTools } from './table-tools.js';

/** The tools for tables, for an element whose children may be its equations too. */
export const equationTools: typeof tableTools = {
  ...tableTools,
  sourceFor: (owner) => new TableSource(owner, withEquations),
};
