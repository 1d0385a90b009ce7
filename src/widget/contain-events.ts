/** Whether the control at which a key is aimed has a use for it. */
function usesKey({ key, target, defaultPrevented }: KeyboardEvent): boolean {
  const control = target as Element;
  if (defaultPrevented) return true;
  if (control.matches('[type=text], textarea, select')) return key !== 'Tab' && key !== 'Escape';
  if (
    control.matches('[type=range], .scroller, .chart, [role=tab], [role=slider], [role=spinbutton]') &&
    /^(Arrow|Page|Home|End)/.test(key)
  )
    return true;
  return control.matches('button') && (key === ' ' || key === 'Enter');
}

/** Keeps from the host page the keys that our controls use, and their own `input` events, since the element sends its own. */
export function keepEventsInside(root: ShadowRoot): ShadowRoot {
  const keep = (event: Event): void => {
    const isOurs = (event.target as Node).getRootNode() === root;
    if (isOurs && (event.type === 'input' || usesKey(event as KeyboardEvent))) event.stopPropagation();
  };
  for (const type of ['input', 'keydown', 'keypress', 'keyup']) root.addEventListener(type, keep);
  return root;
}
