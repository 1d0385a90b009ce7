/**
 * Whether the page's parser may still be inside an element, so that its table would be cut short.
 * A script that the parser is waiting for shows that it is not.
 */
export function isStillArriving(host: Element): boolean {
  const script = document.currentScript;
  const isParserElsewhere = script instanceof HTMLScriptElement && !script.async && !host.contains(script);
  if (document.readyState !== 'loading' || host.getRootNode() !== document || isParserElsewhere) return false;
  for (let node: Node | null = host; node; node = node.parentNode) if (node.nextSibling) return false;
  return true;
}
