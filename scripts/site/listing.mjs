// Code as it is shown on the site.
export const escaped = (text) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');

/** Escaped HTML with its tags and its attributes' values picked out. */
const coloured = (html) =>
  html.replace(
    /(&lt;\/?[a-z][\w-]*(?:&gt;)?|(?<=&quot;)&gt;)|(?<==)&quot;.*?&quot;/gs,
    (text, tag) => `<span class="${tag ? 'tag' : 'value'}">${text}</span>`,
  );

/** It may scroll sideways, so the keyboard must be able to reach it. */
export function listing(code, language) {
  const html = language === 'html' ? coloured(escaped(code)) : escaped(code);
  return `<div class="listing${language === 'html' ? ' html' : ''}"><pre tabindex="0"><code>${html}</code></pre></div>`;
}
