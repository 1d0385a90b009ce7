// navbar.js: keeps a chart that stays in view below the bar of a Quarto site, which comes and goes as the reader scrolls.
addEventListener('DOMContentLoaded', () => {
  const [bar, root] = [document.getElementById('quarto-header'), document.documentElement];
  if (!bar || getComputedStyle(root).getPropertyValue('--demography-top')) return;
  const follow = (): void =>
    root.style.setProperty('--demography-top', `${bar.matches('.headroom--unpinned') ? 0 : bar.offsetHeight}px`);
  new ResizeObserver(follow).observe(bar);
  new MutationObserver(follow).observe(bar, { attributeFilter: ['class'] });
});

export {};
