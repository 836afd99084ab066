import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The text of a file in the shared `data` folder. */
export function readShared(path: string) {
  const shared = process.env.RXREPO_SHARED ?? fileURLToPath(new URL('../../../../../shared', import.meta.url));
  return readFileSync(join(shared, 'data', path), 'utf8').replace(/^\uFEFF/, '');
}
