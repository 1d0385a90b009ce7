// Puts a copy button under every listing.

/** Copies an element's text. Where the clipboard is closed to the page, it selects the text instead. */
async function copy(code, button) {
  // The builder's listings are out of date while it works.
  while (code.closest('[aria-busy=true]')) await new Promise(requestAnimationFrame);
  if (code.closest('[hidden]')) return;
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = 'Copied';
  } catch {
    getSelection().selectAllChildren(code);
    button.textContent = 'Selected: now copy it';
  }
  setTimeout(() => (button.textContent = 'Copy'), 3000);
}

for (const listing of document.querySelectorAll('.listing')) {
  const button = Object.assign(document.createElement('button'), { type: 'button', textContent: 'Copy' });
  button.setAttribute('aria-live', 'polite');
  button.addEventListener('click', () => copy(listing.querySelector('code'), button));
  listing.appendChild(Object.assign(document.createElement('div'), { className: 'actions' })).append(button);
}
