// The newest WordPress that Debian has.
import { PROGRAMS } from '../support/browser.js';

await import(`./plugin.js?from=7.1&in=${encodeURIComponent(PROGRAMS)}/wordpress/usr/share/wordpress`);
