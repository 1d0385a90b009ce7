// Installs the package outside the checkout, as its users do. It builds twice, so it runs apart from `npm test`.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { launchChromium } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/server.mjs';
import { describeFrameworks } from './frameworks.js';

const NAME = 'demography-elements';
/** The growth factor of Fibonacci's rabbits. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
const RABBITS = '<leslie-matrix fertility="1 1" survival="1"></leslie-matrix>';

const scratch = mkdtempSync(join(tmpdir(), `${NAME}-`));
after(() => rmSync(scratch, { recursive: true, force: true }));

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

let packed;

function tarball() {
  return (packed ??= join(scratch, run('.', 'npm', 'pack', '--silent', '--pack-destination', scratch)));
}

/** A repository of the files as they are now, committed or not. */
function gitUrl() {
  const repository = join(scratch, 'repository');
  const files = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, join(repository, file));
  const git = (...args) => run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@invalid', ...args);
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '--message', 'The working tree');
  return `git+${pathToFileURL(repository)}`;
}

/** What the figure on a page shows. */
async function shown(folder, pages) {
  const server = await serve(folder, { pages });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on('pageerror', (fault) => faults.push(fault.message));
    await page.goto(server.origin);
    assert.deepEqual(faults, []);
    await page.waitForFunction(() =>
      document.querySelector('leslie-matrix').shadowRoot?.querySelector('[part=chart] path'),
    );
    return await page.$eval('leslie-matrix', async (figure) => {
      await figure.updateComplete;
      return { lambda: figure.results.lambda, language: figure.shadowRoot.querySelector('figure').lang };
    });
  } finally {
    await browser.close();
    await server.close();
  }
}

async function bundle(input) {
  const onwarn = (warning) => assert.notEqual(warning.code, 'UNRESOLVED_IMPORT', warning.message);
  const build = await rollup({ input, plugins: [nodeResolve()], onwarn });
  return (await build.generate({ format: 'es' })).output[0].code;
}

for (const [route, source] of Object.entries({ 'npm pack': tarball, 'a git URL': gitUrl })) {
  describe(`installed from ${route}`, () => {
    const project = join(scratch, source.name);
    const installed = join(project, 'node_modules', NAME);

    before(() => {
      cpSync('test/package/consumer', project, { recursive: true });
      writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
      run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source());
    });

    it('holds every recorded file and entry, and nothing else', () => {
      const record = readFileSync('test/public-interface.txt', 'utf8');
      const { resolve: find } = createRequire(join(project, 'index.js'));
      for (const file of record.match(/(?<=^file )\S+/gm)) assert.ok(existsSync(find(`${NAME}/${file}`)), file);
      for (const entry of record.match(/(?<=^entry \.)[^\s*]*$/gm)) assert.ok(existsSync(find(NAME + entry)), entry);
      assert.throws(() => find(`${NAME}/dist/esm/widget/figure-class.js`), { code: 'ERR_PACKAGE_PATH_NOT_EXPORTED' });
      const others = readdirSync(installed).filter((name) => !/^(LICENSE|README.md|node_modules)$/.test(name));
      assert.deepEqual(others.sort(), ['dist', 'package.json']);
    });

    it('has a map for every script, which holds its sources', () => {
      const scripts = readdirSync(join(installed, 'dist'), { recursive: true }).filter((file) =>
        /^(?!countries).*\.m?js$/.test(file),
      );
      assert.ok(scripts.includes(`${NAME}.js`));
      for (const file of scripts) {
        // A piece of a language is only JSON in a call, and has no code to map.
        const [, json] =
          /^document\.currentScript\.provide\((.*)\)$/s.exec(readFileSync(join(installed, 'dist', file), 'utf8')) ?? [];
        if (json && JSON.parse(json)) continue;
        const { sources, sourcesContent } = JSON.parse(readFileSync(join(installed, 'dist', `${file}.map`), 'utf8'));
        assert.ok(
          sources.some((name) => name.endsWith('.ts')),
          file,
        );
        assert.equal(sourcesContent.filter(Boolean).length, sources.length, file);
      }
    });

    it('runs the models in Node', () => {
      const { lambda, ...rest } = JSON.parse(run(project, process.execPath, 'models.mjs'));
      assert.ok(Math.abs(lambda - GOLDEN_RATIO) < 1e-12);
      assert.deepEqual(rest, { element: 'function', schemaVersion: '2.1.0' });
    });

    it('renders a page with the command, which the loader then brings alive', async () => {
      const page = `<!doctype html><html lang="fr"><script defer src="node_modules/${NAME}/dist/loader.js"></script>${RABBITS}`;
      writeFileSync(join(project, 'index.html'), page);
      run(project, 'npx', '--no-install', NAME, 'render', 'index.html');
      assert.match(readFileSync(join(project, 'index.html'), 'utf8'), /<svg.*1,618/);
      assert.match(run(project, 'npx', '--no-install', NAME, 'svg', RABBITS), /^<svg.*1\.618/);
      const { lambda, language } = await shown(project);
      assert.ok(Math.abs(lambda - GOLDEN_RATIO) < 1e-12);
      assert.equal(language, 'fr');
    });

    it('works a figure out with the server entry', () => {
      const code = `import { readFigure } from '${NAME}/server'; console.log((await readFigure('${RABBITS}')).results.lambda)`;
      assert.ok(Math.abs(run(project, process.execPath, '--input-type=module', '-e', code) - GOLDEN_RATIO) < 1e-12);
    });

    it('draws a figure from the script, and finds its language beside it', async () => {
      const page = `<html lang="fr"><script src="node_modules/${NAME}/dist/${NAME}.js"></script>${RABBITS}`;
      const { lambda, language } = await shown(project, { '/': page });
      assert.ok(Math.abs(lambda - GOLDEN_RATIO) < 1e-12);
      assert.equal(language, 'fr');
    });

    it('draws a figure from a bundle of one element and one language', async () => {
      const code = await bundle(join(project, 'bundled.mjs'));
      const page = `<html lang="fr"><script type="module" src="app.js"></script>${RABBITS}`;
      const { lambda, language } = await shown(project, { '/': page, '/app.js': code });
      assert.ok(Math.abs(lambda - GOLDEN_RATIO) < 1e-12);
      assert.equal(language, 'fr');
      assert.doesNotMatch(code, /class PopulationPyramid/);
    });

    for (const [module, resolution] of [
      ['nodenext', 'nodenext'],
      ['esnext', 'bundler'],
    ]) {
      it(`has types that satisfy a strict program, under ${resolution} resolution`, () => {
        const strict = '--strict --noUncheckedIndexedAccess --exactOptionalPropertyTypes --skipLibCheck false';
        const options = `${strict} --noEmit --target es2022 --module ${module} --moduleResolution ${resolution}`;
        const tsc = [resolve('node_modules/typescript/bin/tsc'), ...options.split(' '), 'types.ts'];
        const { status, stdout } = spawnSync(process.execPath, tsc, { cwd: project, encoding: 'utf8' });
        assert.equal(status, 0, stdout);
      });
    }
  });
}

describeFrameworks(join(scratch, 'frameworks'), tarball);
