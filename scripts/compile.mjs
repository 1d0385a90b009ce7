// Checks the types in src and writes dist/esm. Any arguments go to the compiler, as `--noEmit` does for the linter.
// TypeScript's native compiler is several times as fast as the one in JavaScript, which stays for its API: ESLint and
// scripts/api need that.
import { spawnSync } from 'node:child_process';
import { writeLists } from './write-lists.mjs';

writeLists();
const compiler = ['node_modules/typescript-native/bin/tsc', ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, compiler, { stdio: 'inherit' }).status ?? 1;
