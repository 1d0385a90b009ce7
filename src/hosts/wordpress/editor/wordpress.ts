// As much of WordPress's own scripts as the block uses. They are in the page already.

export type Node = object | string | false | null | undefined;

type Component = object | string;

interface WordPress {
  apiFetch<T>(request: { path: string; method: string; body: FormData }): Promise<T>;
  blocks: { registerBlockType(name: string, settings: object): void };
  blockEditor: Record<'BlockControls' | 'MediaUpload' | 'MediaUploadCheck', Component> & {
    useBlockProps: (() => object) & { save(): object };
  };
  components: Record<
    'Button' | 'Flex' | 'Modal' | 'Notice' | 'Placeholder' | 'ToolbarButton' | 'ToolbarGroup',
    Component
  >;
  data: { select(store: 'core/editor'): { getCurrentPostId(): number | string | null } | undefined };
  element: {
    createElement(type: Component, properties?: object | null, ...children: Node[]): Node;
    useEffect(effect: () => (() => void) | undefined, needs: unknown[]): void;
    useRef<T>(first: T): { current: T };
    useState<T>(first: T): [T, (next: T) => void];
  };
  i18n: { __(text: string, domain: string): string; sprintf(format: string, ...texts: string[]): string };
}

/** What block.php tells the editor. */
interface Settings {
  kit: string;
  builder: string;
  /** The site's. */
  language: string;
}

export const { wp, demographyElementsEditor: settings } = globalThis as unknown as {
  wp: WordPress;
  demographyElementsEditor: Settings;
};

export const { createElement: h } = wp.element;

export const { __ } = wp.i18n;
