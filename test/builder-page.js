// A teacher at the site's builder, for the tests that drive it.
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

/** @param folder Where saved files go. */
export async function teacherAt(page, address, folder) {
  const settled = () => page.waitForSelector('#take[aria-busy=false]');
  const unfold = () => page.$$eval('details', (all) => all.forEach((details) => (details.open = true)));
  const textOf = (selector) => settled().then(() => page.$eval(selector, ({ textContent }) => textContent));
  /** The page may be moving, as figures are drawn. Keys need no aim. */
  const press = (selector) => page.focus(selector).then(() => page.keyboard.press('Enter'));
  async function paste(selector, text) {
    await page.$eval(selector, (field) => (field.focus(), field.select()));
    await (text ? page.keyboard.sendCharacter(text) : page.keyboard.press('Delete'));
  }
  await page.goto(address);
  await settled();
  await unfold();
  return {
    page,
    settled,
    unfold,
    textOf,
    press,
    paste,
    choose: (name, value) => page.select(`.form [name=${name}]`, value),
    valueOf: (name) => page.$eval(`.form [name=${name}]`, ({ value }) => value),
    markup: async () => (await textOf('#markup')).replace(/^<script.*\n/, ''),

    /** Adds a block to the lesson, and fills its fields in. Gives its selector. */
    async add(tag, texts = {}) {
      await press(`[data-add=${tag}]`);
      const block = `[data-key="${await page.evaluate(() => document.activeElement.closest('.block')?.dataset.key)}"]`;
      await settled();
      await unfold();
      for (const [key, text] of Object.entries(texts)) {
        const field = `${block} [name$=-${key}]`;
        if (key === 'only') await page.$eval(`${field}[value=${text}]`, (box) => box.click());
        else if (await page.$eval(field, ({ options }) => !!options)) await page.select(field, text);
        else await paste(field, text);
      }
      return block;
    },

    /** What the builder says of a block, once it has finished looking. */
    async remarkOn(block) {
      await settled();
      await page.waitForFunction(
        (selector) => !/^Looking/.test(document.querySelector(selector).textContent),
        { timeout: 120_000 },
        `${block} > .remark`,
      );
      return textOf(`${block} > .remark`);
    },

    /** Opens some text, or `{ file }`. Gives what the builder says. */
    async open(what) {
      await page.$eval('#bad-link', (remark) => (remark.textContent = ''));
      if (await page.$('#opener[hidden]')) await press('#open');
      if (what.file) await (await page.$('#opener [type=file]')).uploadFile(what.file);
      else await paste('#opener textarea', what).then(() => press('#opener .first'));
      await page.waitForSelector('#bad-link:not(:empty)');
      return textOf('#bad-link');
    },

    /** Presses one of the buttons that save. Gives the file's path. */
    async saved(button = '#save', isPressed = press) {
      const downloadPath = mkdtempSync(join(folder, 'saved-'));
      const session = await page.browser().target().createCDPSession();
      await session.send('Browser.setDownloadBehavior', {
        behavior: 'allow',
        downloadPath,
        browserContextId: page.browserContext().id,
      });
      await isPressed(button);
      for (const deadline = Date.now() + 60_000; Date.now() < deadline; await pause(20)) {
        const names = readdirSync(downloadPath);
        if (names.length === 1 && /\.(html|zip)$/.test(names[0])) return join(downloadPath, names[0]);
      }
      return assert.fail('no file was saved');
    },
  };
}
