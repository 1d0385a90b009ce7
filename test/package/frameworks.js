// Real React and Vue, with the package as it is packed.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { launchChromium } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/server.mjs';

/** @param tarball Gives the packed package's path. */
export function describeFrameworks(project, tarball) {
  describe('in a framework', () => {
    const run = (command, ...args) => execFileSync(command, args, { cwd: project, stdio: 'pipe' });

    before(() => {
      cpSync('test/package/frameworks', project, { recursive: true });
      run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', tarball());
      run(process.execPath, 'build.mjs');
    });

    it('the tags type-check in TSX and in Vue’s templates, and mistakes do not', () => {
      const { status, stdout, stderr } = spawnSync('npx', ['--no-install', 'vue-tsc'], {
        cwd: project,
        encoding: 'utf8',
      });
      assert.equal(status, 0, stdout + stderr);
    });

    for (const framework of ['react', 'vue'])
      it(`${framework} keeps the reader’s edit through a render, and its own values through Reset`, async (t) => {
        const pages = {
          '/': `<!doctype html><link rel="icon" href="data:,"><main></main><script src="built/${framework}.js"></script>`,
        };
        const [server, browser] = await Promise.all([serve(project, { pages }), launchChromium()]);
        t.after(() => Promise.all([server.close(), browser.close()]));
        const page = await browser.newPage();
        const faults = [];
        page.on('pageerror', ({ message }) => faults.push(message));
        await page.goto(server.origin);
        const lambda = () => page.$eval('leslie-matrix', ({ results }) => results.lambda.toFixed(6));
        const cell = await page.waitForSelector('leslie-matrix >>> [part=controls] table input');
        // The roots of λ² = λ + 2, λ² = 3.5λ + 2 and λ² = λ + 6.
        assert.equal(await lambda(), '2.000000');
        await cell.evaluate((field) => (field.focus(), field.select()));
        await page.keyboard.type('3.5\n');
        await page.waitForSelector('output::-p-text(4.0 true)');
        assert.equal(await lambda(), '4.000000');
        await page.locator('leslie-matrix >>> ::-p-text(Reset)').click();
        await page.waitForSelector('output::-p-text(2.0 true)');
        await page.click('main > button');
        assert.equal(await lambda(), '3.000000');
        assert.deepEqual([await page.$eval('leslie-matrix', ({ stepYears }) => stepYears), faults], [2, []]);
      });
  });
}
