// WordPress's block editor, worked by its buttons where they are the plugin's.
export const press = (frame, name) => frame.locator(`button::-p-text(${name})`).click();

/** Where the blocks are. Later versions keep them in a frame. */
export async function canvasOf(page) {
  const canvas = await page.waitForSelector('iframe[name=editor-canvas], .editor-post-title');
  return (await canvas.contentFrame()) ?? page;
}

export async function openEditor(page, address) {
  await page.goto(address);
  await (await canvasOf(page)).waitForSelector('.editor-post-title');
  await page.evaluate(() => window.wp.data.dispatch('core/preferences').set('core/edit-post', 'welcomeGuide', false));
  await page.waitForSelector('.edit-post-welcome-guide', { hidden: true });
}

export const insertBlock = (page) =>
  page.evaluate(() => {
    const { blocks, data } = window.wp;
    data.dispatch('core/block-editor').insertBlocks(blocks.createBlock('demography-elements/figure'));
  });

export const blocksIn = (page) =>
  page.evaluate(() =>
    window.wp.data
      .select('core/block-editor')
      .getBlocks()
      .map(({ name, isValid, attributes }) => ({ name, isValid, attributes })),
  );

async function frameOf(page, selector) {
  return (await page.waitForSelector(selector)).contentFrame();
}

export const previewIn = async (page) => frameOf(await canvasOf(page), 'iframe[src*="embed.html"]');

/** The builder, once it has been opened. */
export async function builderIn(page) {
  const frame = await frameOf(page, 'iframe[src*="builder.html"]');
  await frame.waitForSelector('#preview > :defined');
  return {
    frame,
    async fill(selector, text) {
      await frame.$$eval('details', (all) => all.forEach((details) => (details.open = true)));
      await frame.$eval(selector, (field) => (field.focus(), field.select()));
      await page.keyboard.sendCharacter(text);
    },
    async use() {
      await page.locator('button:enabled::-p-text(Use this figure)').click();
      await page.waitForSelector('iframe[src*="builder.html"]', { hidden: true });
    },
  };
}

/** Resolves to the post's address, that of its editor, and what the database holds. */
export const save = (page, status = 'publish') =>
  page.evaluate(async (status) => {
    const { data, apiFetch } = window.wp;
    data.dispatch('core/editor').editPost({ title: 'Lesson', status });
    await data.dispatch('core/editor').savePost();
    const id = data.select('core/editor').getCurrentPostId();
    const { link, content } = await apiFetch({ path: `/wp/v2/posts/${id}?context=edit` });
    return { link, edit: new URL(`post.php?action=edit&post=${id}`, location.href).href, stored: content.raw };
  }, status);
