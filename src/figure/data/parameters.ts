import { type Pairs, readPairs, writePairs } from '../../input/pairs.js';
import { type Parameter, text } from '../parameter.js';

/** The parameters of every element that takes tables. */
export interface TableValues {
  /** The address of a data file. */
  src: string | undefined;
  /** The rows to use from a file of many places or years: `Chad; 2020`, or `Location: Chad; Year: 2020`. */
  where: Pairs | undefined;
  /** What columns with unusual headings hold: `age: Věk; mortality: Úmrtnost`. */
  columns: Pairs | undefined;
  /** What a table calls the sexes, in a language that is not known: `male: Muži; female: Ženy`. */
  sexes: Pairs | undefined;
}

const pairs = (example?: string): Parameter<Pairs | undefined> => ({
  default: undefined,
  read: (given) => readPairs(given, example),
  write: writePairs,
});

export const tableParameters = {
  src: text({}),
  where: pairs(),
  columns: pairs('age: Alter'),
  sexes: pairs('male: Mannen'),
};

/** The values that some texts give. One that is wrong is left out: the solve meets the same fault, and reports it. */
export function tableValuesIn(textOf: (name: string) => string | undefined): Partial<TableValues> {
  const read = (name: 'where' | 'columns' | 'sexes'): Pairs | undefined => {
    try {
      return tableParameters[name].read(textOf(name) ?? '', '');
    } catch {
      return undefined;
    }
  };
  return { where: read('where'), columns: read('columns'), sexes: read('sexes') };
}
