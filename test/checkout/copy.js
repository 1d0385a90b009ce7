import { execFileSync, spawn } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';

/** A copy of the checkout's files, with no build. It goes when the test ends. */
export function copyOfCheckout(test) {
  const cwd = mkdtempSync(join(tmpdir(), 'checkout-'));
  const children = [];
  test.after(() => {
    for (const child of children) child.kill();
    rmSync(cwd, { recursive: true, force: true, maxRetries: 5 });
  });
  const files = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    encoding: 'utf8',
  });
  for (const file of files.split('\0').filter(existsSync)) cpSync(file, join(cwd, file));
  symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'), 'junction');

  return {
    path: (file) => join(cwd, file),
    edit: (file, change) => writeFileSync(join(cwd, file), change(readFileSync(join(cwd, file), 'utf8'))),
    node: (...args) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' }),
    /** Starts a script. Gives a function that waits for its next line to match a pattern, and gives the match. */
    start(script) {
      const child = spawn(process.execPath, [script], { cwd, env: { ...process.env, PORT: '0' } });
      children.push(child);
      const output = createInterface(child.stdout);
      createInterface(child.stderr).on('line', (line) => output.emit('line', line));
      const lines = output[Symbol.asyncIterator]();
      return async (pattern) => {
        const passed = [];
        for (let next; !(next = await lines.next()).done; passed.push(next.value))
          if (pattern.test(next.value)) return pattern.exec(next.value)[0];
        throw new Error(`${script} ended without ${pattern}:\n${passed.join('\n')}`);
      };
    },
  };
}
