// The script of the site's builder.html.
import { store, stored } from '../page/storage.js';
import type { FigureDeclaration } from './declarations.js';
import { partOf } from './dom.js';
import { type Draft, draftFrom } from './lesson/draft.js';
import { type Opened, openFile, openLink, openText } from './lesson/opening.js';
import { Workbench } from './lesson/workbench.js';
import { messageOf } from './words.js';

/** The page loads the kit itself, and so knows where it is. */
const KIT = new URL('.', partOf<HTMLScriptElement>(document, 'script[src$="demography-elements.js"]').src).href;

const response = await fetch(new URL('declarations.json', import.meta.url));
const declarations: FigureDeclaration[] = await response.json();

function say(message: string, isError = true): void {
  Object.assign(partOf(document, '#bad-link'), { textContent: message }).classList.toggle('error', isError);
}

/** What the page's address holds, if that can be opened. If it cannot, the page says why. */
function linked(): Draft | undefined {
  try {
    const opened = openLink(location.hash, declarations);
    say('');
    return opened ? draftFrom(opened.lesson) : undefined;
  } catch (fault) {
    say(`The link was not opened: ${messageOf(fault)}`);
    return undefined;
  }
}

const folder = partOf<HTMLInputElement>(document, '#folder');
folder.value = stored('folder') ?? '';
folder.addEventListener('input', () => store('folder', folder.value || undefined));

const workbench = new Workbench(document, declarations, KIT, linked());

addEventListener('hashchange', () => {
  const draft = linked();
  if (draft) workbench.open(draft);
});

const opener = partOf<HTMLFormElement>(document, '#opener');
const [toggle, pasted] = [partOf(document, '#open'), partOf<HTMLTextAreaElement>(opener, 'textarea')];
const picker = partOf<HTMLInputElement>(opener, '[type=file]');

function showOpener(isShown: boolean): void {
  opener.hidden = !isShown;
  toggle.setAttribute('aria-expanded', String(isShown));
  (isShown ? pasted : toggle).focus();
}

async function open(name: string, read: () => Opened | Promise<Opened>): Promise<void> {
  try {
    const { lesson, leftOut } = await read();
    workbench.open(draftFrom(lesson), true);
    const lost = leftOut.length
      ? ` The builder has no place for ${leftOut.join(', ')}, and has kept only the words in them.`
      : '';
    say(`${name} is open, as a new draft.${lost}`, !!lost);
    opener.reset();
    showOpener(false);
  } catch (fault) {
    say(`${name} was not opened: ${messageOf(fault)}`);
    picker.value = '';
  }
}

const openFirstOf = ([file]: Iterable<File> = []): unknown =>
  file && open(file.name, () => openFile(file, declarations));

toggle.addEventListener('click', () => showOpener(!!opener.hidden));
partOf(opener, '.pick').addEventListener('click', () => picker.click());
picker.addEventListener('change', () => openFirstOf(picker.files ?? []));
opener.addEventListener('submit', (event) => {
  event.preventDefault();
  void open('What you pasted', () => openText(pasted.value, declarations));
});
// Unless it is caught, a dropped file takes the page's place. The fields for tables have caught theirs by now.
for (const type of ['dragover', 'drop'] as const)
  addEventListener(type, (event) => {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (type === 'drop') openFirstOf(event.dataTransfer.files);
  });
