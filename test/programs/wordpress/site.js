// Debian's WordPress in a folder of its own, with its own database and no way out to the network.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { scratchFolder } from '../support/browser.js';

const PASSWORD = 'only-for-this-test';

const config = (folder, origin) => `<?php
define('DB_NAME', 'site'); define('DB_USER', 'root'); define('DB_PASSWORD', ''); define('DB_CHARSET', 'utf8mb4');
define('DB_HOST', 'localhost:${folder}/socket');
define('WP_HOME', '${origin}'); define('WP_SITEURL', '${origin}'); define('FS_METHOD', 'direct');
define('WP_HTTP_BLOCK_EXTERNAL', true); define('DISABLE_WP_CRON', true); define('AUTOMATIC_UPDATER_DISABLED', true);
define('WP_DEBUG', true); define('WP_DEBUG_DISPLAY', false); define('WP_DEBUG_LOG', '${folder}/debug.log');
$table_prefix = 'wp_';
defined('ABSPATH') || define('ABSPATH', __DIR__ . '/');
require_once ABSPATH . 'wp-settings.php';`;

const OFFLINE = `<?php
add_filter('pre_http_request', fn() => new WP_Error('offline', 'No request leaves this site.'));
add_filter('pre_wp_mail', '__return_true');
// As a plugin that combines scripts does, with the page's own after them.
if (isset($_GET['combined'])) add_filter('script_loader_tag', function ($tag, $handle, $src) {
  if ($handle !== 'demography-elements') return $tag;
  copy(ABSPATH . ltrim(parse_url($src, PHP_URL_PATH), '/'), WP_CONTENT_DIR . '/combined.js');
  return '<script src="' . content_url('combined.js') . '"></script>' . preg_replace('#<script[^>]* src=[^>]*></script>#', '', $tag);
}, 10, 3);
add_filter('use_block_editor_for_post', fn($use) => $use && !isset($_GET['classic']));`;

const INSTALL = `
require ABSPATH . 'wp-admin/includes/upgrade.php';
wp_install('A course', 'administrator', 'administrator@example.invalid', false, '', '${PASSWORD}');
foreach (['author', 'contributor'] as $role) wp_insert_user(['user_login' => $role, 'user_pass' => '${PASSWORD}', 'role' => $role]);
foreach (['show_avatars', 'default_pingback_flag'] as $option) update_option($option, 0);
switch_theme('twentytwentythree');`;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** In a group of its own, so that its workers stop with it. */
function daemon(command, args, env) {
  const child = spawn(command, args, { detached: true, stdio: 'ignore', env: { ...process.env, ...env } });
  child.unref();
  after(() => process.kill(-child.pid, 'SIGKILL'));
}

async function until(isReady, what) {
  for (const deadline = Date.now() + 60_000; !(await isReady()); await pause(100))
    if (Date.now() > deadline) throw new Error(`${what} did not start.`);
}

/** @param source The folder that holds WordPress itself. */
export async function startWordPress(source) {
  const folder = scratchFolder();
  const root = join(folder, 'site');
  const port = await freePort();
  // Under this name, as on HTTPS, WordPress 7 isolates its editor.
  const origin = `http://localhost:${port}`;
  execFileSync('cp', ['-rL', source, root]);
  mkdirSync(join(root, 'wp-content/mu-plugins'), { recursive: true });
  writeFileSync(join(root, 'wp-content/mu-plugins/offline.php'), OFFLINE);
  writeFileSync(join(root, 'wp-config.php'), config(folder, origin));

  const database = ['--no-defaults', `--datadir=${folder}/data`, `--user=${userInfo().username}`];
  execFileSync('mariadb-install-db', [...database, '--auth-root-authentication-method=normal', '--skip-test-db'], {
    stdio: 'pipe',
  });
  daemon('/usr/sbin/mariadbd', [...database, '--skip-networking', `--socket=${folder}/socket`]);
  await until(() => existsSync(`${folder}/socket`), 'MariaDB');
  execFileSync('mariadb', ['--no-defaults', `--socket=${folder}/socket`, '-uroot', '-e', 'create database site']);

  /** Runs some PHP in the site, with `$input`, and gives what it prints. */
  const php = (code, input = '', before = '') =>
    execFileSync(
      'php',
      ['-r', `${before} $input = stream_get_contents(STDIN); require '${root}/wp-load.php'; ${code}`],
      { input, encoding: 'utf8' },
    );
  php(INSTALL, '', "define('WP_INSTALLING', true);");
  daemon('php', ['-d', 'opcache.enable_cli=1', '-d', 'upload_max_filesize=2M', '-S', `127.0.0.1:${port}`, '-t', root], {
    PHP_CLI_SERVER_WORKERS: '3',
  });
  await until(() => fetch(`${origin}/wp-login.php`).catch(() => false), 'PHP');

  return {
    origin,
    root,
    php,
    /** What PHP has logged about the plugin. */
    complaints: () =>
      (existsSync(`${folder}/debug.log`) ? readFileSync(`${folder}/debug.log`, 'utf8') : '')
        .split('\n')
        .filter((line) => /demography/i.test(line)),

    /** Publishes a post as that user would, through the same filters. Gives its address. */
    publish: (role, content) =>
      php(
        `wp_set_current_user(get_user_by('login', '${role}')->ID);
        echo get_permalink(wp_insert_post(wp_slash(['post_title' => 'Lesson', 'post_content' => $input, 'post_status' => 'publish'])));`,
        content,
      ),

    async logIn(page, role) {
      await page.goto(`${origin}/wp-login.php?redirect_to=${origin}/readme.html`);
      await page.$eval('#user_login', (field, name) => (field.value = name), role);
      await page.$eval('#user_pass', (field, password) => (field.value = password), PASSWORD);
      await Promise.all([page.waitForNavigation(), page.$eval('#loginform', (form) => form.submit())]);
    },
  };
}
