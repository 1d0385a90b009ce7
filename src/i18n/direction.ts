const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdcf\ufdf0-\ufdff\ufe70-\ufefe]/;

/** Whether a language is written from right to left. */
export const isRightToLeft = (language: string): boolean =>
  /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b(?!-Latn)|-(Arab|Hebr)\b/.test(language);

/** A text with right-to-left letters between Unicode's isolates, so that it cannot reorder the words and numbers around it. */
export const isolated = (text: string): string =>
  RIGHT_TO_LEFT.test(text) && !text.includes('\u2068') ? `\u2068${text}\u2069` : text;

export const withoutIsolates = (text: string): string => text.replace(/[\u2068\u2069]/g, '');
