/**
 * The attribute by which embed.html lays a figure out as for a slide, when its frame is too low. It is not the author's
 * `layout`, and so stays out of links and embed code.
 */
export const FITTED = 'data-fitted';
