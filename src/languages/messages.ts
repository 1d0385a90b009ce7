import type { leslieCounts } from '../elements/leslie-matrix/tables/counts.js';
import type { families } from '../elements/shared/imitation/families.js';
import type { imitation } from '../elements/shared/imitation/messages.js';
import type { humans } from '../elements/shared/people/humans.js';
import type { ElementMessages } from '../generated/messages.js';
import type { common } from '../i18n/messages/common.js';
import type { framing, scenarios } from '../i18n/messages/comparing.js';
import type { countries } from '../i18n/messages/countries.js';
import type { counts } from '../i18n/messages/counts.js';
import type { problems } from '../i18n/messages/problems.js';
import type { reading } from '../i18n/messages/reading.js';
import type { tableFaults } from '../i18n/messages/table-faults.js';
import type { tables } from '../i18n/messages/tables.js';
import type { vitalRates } from '../i18n/messages/vital-rates.js';
import type { modelTask } from '../lessons/messages.js';

/** A whole language, by section. One that lacks a key does not compile. */
export type Messages = ElementMessages & {
  common: typeof common;
  problems: typeof problems;
  framing: typeof framing;
  scenarios: typeof scenarios;
  tables: typeof tables & typeof tableFaults;
  reading: typeof reading;
  countries: typeof countries;
  counts: typeof counts;
  leslieCounts: typeof leslieCounts;
  families: typeof families;
  imitation: typeof imitation;
  humans: typeof humans;
  vitalRates: typeof vitalRates;
  modelTask: typeof modelTask;
};
