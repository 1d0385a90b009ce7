// npm runs this to pack, to install from git, and also after installing the checkout's own dependencies.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// `npm ci` is followed by `npm test` or `npm start`, which build for themselves. An install from git comes here
// twice: from an `npm install` in a fresh clone, which builds, and then from the command that asked for the package.
const command = process.env.npm_command;
const isNeedless = command === 'ci' || (command === 'install' && existsSync('dist/THIRD-PARTY-NOTICES.txt'));

if (!isNeedless) {
  // The build's output goes to stderr, since `npm pack` prints its result on stdout.
  process.exitCode = spawnSync('npm run build', { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1;
}
