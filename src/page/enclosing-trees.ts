/** The tree that a node is in, then each tree around that, out to the document. */
export function treesAround(node: Node): (Document | ShadowRoot)[] {
  const root = node.getRootNode() as Document | ShadowRoot;
  return [root, ...(root instanceof ShadowRoot ? treesAround(root.host) : [])];
}
