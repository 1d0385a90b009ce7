/**
 * Whether a key is left for the host to turn its page or slide with. A presenter's clicker sends Page Down, whatever was
 * touched last. Off a slide, a chart takes it once other keys have begun a reading.
 */
export const turnsPage = ({ key, target }: KeyboardEvent): boolean =>
  key.startsWith('Page') && (target as Element).matches('.slide *, [role=tab], .chart:not(.keyed)');

/** Whether the control at which a key is aimed has a use for it. */
function usesKey(event: KeyboardEvent): boolean {
  const { key, target, defaultPrevented } = event;
  const control = target as Element;
  if (defaultPrevented) return true;
  if (control.matches('[type=text], textarea, select')) return key !== 'Tab' && key !== 'Escape';
  if (turnsPage(event)) return false;
  if (
    control.matches('[type=range], .scroller, .chart, [role=tab], [role=slider], [role=spinbutton]') &&
    /^(Arrow|Page|Home|End)/.test(key)
  )
    return true;
  return control.matches('button, summary') && (key === ' ' || key === 'Enter');
}

/** A finger that drags or scrolls one of these is not swiping to the next slide. */
const DRAGGED = '.stage, .side, .controls, .player, .scroller, [role=spinbutton]';

function isForUs(event: Event): boolean {
  if (event.type.startsWith('key')) return usesKey(event as KeyboardEvent);
  const isFinger = event.type === 'touchmove' || (event as PointerEvent).pointerType === 'touch';
  return event.type === 'input' || (isFinger && !!(event.target as Element).closest(DRAGGED));
}

/**
 * Keeps from the host page the keys and drags that our controls use, and their own `input` events, since the element
 * sends its own.
 */
export function keepEventsInside(root: ShadowRoot): ShadowRoot {
  const keep = (event: Event): void => {
    if ((event.target as Node).getRootNode() === root && isForUs(event)) event.stopPropagation();
  };
  for (const type of ['input', 'keydown', 'keypress', 'keyup', 'pointermove', 'touchmove'])
    root.addEventListener(type, keep, { passive: true });
  return root;
}
