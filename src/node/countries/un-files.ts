// The UN's files of World Population Prospects 2024, and the columns that are taken from each.

export const SOURCE = 'United Nations, DESA, Population Division, World Population Prospects 2024 (CC BY 3.0 IGO)';
export const ADDRESS = 'https://population.un.org/wpp/assets/Excel%20Files/1_Indicator%20(Standard)/CSV_FILES/';

/** The UN has published it apart from the files below. */
export const TOGO =
  'Togo has the figures of 2024. The UN’s correction of January 2026 (WPP2024_CSV_files_update.zip) is not applied.';

export const YEARS = { first: 1950, lastEstimate: 2023, last: 2100 };

export interface UnFile {
  /** Without its ending. */
  name: string;
  kind: 'people' | 'deaths' | 'births' | 'totals';
  columns: string[];
}

const OF_ALL = ['LocID', 'ISO3_code', 'ISO2_code', 'Location', 'Variant', 'Time'];

const file = (name: string, kind: UnFile['kind'], columns: string): UnFile => ({
  name: `WPP2024_${name}`,
  kind,
  columns: [...OF_ALL, ...columns.split(' ')],
});

export const UN_FILES = [
  file('Demographic_Indicators_Medium', 'totals', 'TFR SRB LExMale LExFemale'),
  file('PopulationByAge5GroupSex_Medium', 'people', 'AgeGrpStart PopMale PopFemale PopTotal'),
  file('Fertility_by_Age5', 'births', 'AgeGrpStart ASFR'),
  file('Life_Table_Abridged_Medium_1950-2023', 'deaths', 'Sex AgeGrpStart mx qx lx Lx'),
  file('Life_Table_Abridged_Medium_2024-2100', 'deaths', 'Sex AgeGrpStart mx qx lx Lx'),
];
