import type { Dialect } from '@rxrepo/data';
import { crud as original, type CrudConfig } from '../../dialects/crud/index.js';

const made = new WeakSet<Dialect>();

/** `crud()` as a models file gets it from the command, which so learns that a dialect is one. */
export function crud(config: CrudConfig): Dialect {
  const dialect = original(config);
  made.add(dialect);
  return dialect;
}

/** Whether a models file made a dialect with `crud()`. Such a one refuses by itself what the server lacks. */
export function isCrud(dialect: Dialect): boolean {
  return made.has(dialect);
}
