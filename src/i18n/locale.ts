/** The tag in its standard form, whether or not this browser has the language. */
export function localeOf(tag: string): string {
  try {
    const [locale = ''] = Intl.getCanonicalLocales(tag.replace('_', '-').replace(/[^\w-]/g, ''));
    return /^[a-z]{2,3}(-|$)/.test(locale) ? locale : 'en';
  } catch {
    return 'en';
  }
}
