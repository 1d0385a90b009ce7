// The site's figures of countries need files that are not in the repository.
import { existsSync, readFileSync, readdirSync } from 'node:fs';

/**
 * The files of countries, by their paths in the kit. None, until the command has made them.
 * @type {(folder: string) => [string, Buffer][]}
 */
export const countryFiles = (folder) =>
  existsSync(folder) ? readdirSync(folder).map((name) => [`countries/${name}`, readFileSync(`${folder}/${name}`)]) : [];

const NOTICE = `<p class="lacking">This figure needs the UN’s data, which this copy of the site lacks. To fetch them, run
<code>npm run countries</code>, and then build the site again.</p>`;

/**
 * A page with that command in the place of each figure of a country.
 * @type {(page: string) => string}
 */
export const withoutCountries = (page) => page.replace(/<([a-z]+-[a-z-]+)\s[^<>]*\bcountry="[^<>]*>\s*<\/\1>/g, NOTICE);

/**
 * Links the plugins that hold the countries for WordPress, where the build has made any.
 * @type {(page: string, paths: string[]) => string}
 */
export function withCountryPlugins(page, paths) {
  const zips = paths.filter((path) => /wordpress-countries-\d+\.zip$/.test(path));
  const links = zips.map((path, i) => `<a href="${path}" download>part ${i + 1}</a>`);
  return page.replace(
    '<!-- the countries’ plugins -->',
    links.length ? ` For the countries, add ${links.join(' and ')}.` : '',
  );
}
