function cue({ currentTarget }: Pick<Event, 'currentTarget'>): void {
  const pane = currentTarget as Element;
  pane.toggleAttribute('data-more', pane.scrollHeight - pane.scrollTop - pane.clientHeight > 8);
}

/** On a slide or in a low frame, marks each pane that has more below, now and as it scrolls. */
export function cueScrolling({ shadowRoot }: Element): void {
  // By then the browser lays the page out anyway.
  requestAnimationFrame(() => {
    for (const pane of shadowRoot?.querySelectorAll('.slide :is(.shown, .side, .under)') ?? []) {
      pane.addEventListener('scroll', cue);
      cue({ currentTarget: pane });
    }
  });
}
