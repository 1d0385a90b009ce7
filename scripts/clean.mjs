// Removes the last build, so that nothing stale is left in it.
import { rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
