// The builder's tables: a text area for each, filled by pasting, by dropping files or by picking them.
import { make } from './fields.js';
import { common, describe, problems, readFile, tables, wordsFor } from './kit.js';

/** Any fault in English, whether it is one of the kit's input errors or not. */
export const messageOf = (fault) =>
  fault.place ? describe(fault, wordsFor('en', { common, problems, tables })).message : fault.message;

export function tablesIn(section, { language, changed }) {
  const [list, picker, remark] = ['.texts', '[type=file]', '.remark'].map((part) => section.querySelector(part));
  const read = () => [...list.querySelectorAll('textarea')].map(({ value }) => value).filter((text) => text.trim());

  function add(value = '') {
    const title = list.children.length ? `Table ${list.children.length + 1}` : 'Paste a table, or drop a file here';
    const placeholder = 'age,mortality,fertility\n0,0.02,0\n15,0.003,0.15\n…';
    const area = make('textarea', { value, placeholder, rows: 6, wrap: 'off', spellcheck: false });
    list.append(make('label', {}, make('span', {}, title), area));
    return area;
  }

  function write(texts) {
    list.replaceChildren();
    remark.textContent = '';
    for (const text of texts.length ? texts : ['']) add(text);
  }

  async function open(files) {
    try {
      write((await Promise.all([...files].map((file) => readFile(file, language())))).map(({ text }) => text));
      changed();
    } catch (fault) {
      remark.textContent = messageOf(fault);
    }
    picker.value = '';
  }

  list.addEventListener('input', () => {
    remark.textContent = '';
    changed();
  });
  picker.addEventListener('change', () => picker.files.length && open(picker.files));
  section.querySelector('.pick').addEventListener('click', () => picker.click());
  section.querySelector('.add').addEventListener('click', () => add().focus());
  for (const type of ['dragover', 'drop'])
    section.addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      if (type === 'drop') open(event.dataTransfer.files);
    });

  return { read, write };
}
