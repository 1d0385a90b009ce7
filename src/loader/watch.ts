/**
 * Calls `onFound` with each element that matches, now and whenever one is added. It looks into the open shadow roots
 * that elements have when they are added.
 */
export function watchFor(selector: string, onFound: (element: Element) => void): void {
  const observer = new MutationObserver((records) => {
    const added = new Set(records.flatMap(({ addedNodes }) => [...addedNodes]));
    // The parser reports each element of a tree, but one search from the top finds them all.
    for (const node of added)
      if (node.nodeType === Node.ELEMENT_NODE && !added.has(node.parentNode as Node)) search(node as Element);
  });

  function search(top: Element | Document | ShadowRoot): void {
    const elements = [...('matches' in top ? [top] : []), ...top.querySelectorAll('*')];
    for (const element of elements) {
      if (element.matches(selector)) onFound(element);
      else if (element.shadowRoot) watch(element.shadowRoot);
    }
  }

  function watch(root: Document | ShadowRoot): void {
    observer.observe(root, { childList: true, subtree: true });
    search(root);
  }

  watch(document);
}
