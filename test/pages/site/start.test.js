import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { serve } from '../../../scripts/server.mjs';

test(
  'the site is served at the printed address, on another port if the first is busy',
  { timeout: 60_000 },
  async (t) => {
    const squatter = await serve('demo/css');
    const env = { ...process.env, PORT: new URL(squatter.origin).port };
    const server = spawn(process.execPath, ['scripts/start.mjs'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
    t.after(() => (server.kill(), squatter.close()));
    const [line] = await once(createInterface(server.stdout), 'line');
    const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(line);
    assert.notEqual(address, squatter.origin);
    assert.match(await (await fetch(address)).text(), /<population-pyramid/);
  },
);
