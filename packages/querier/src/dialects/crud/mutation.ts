import type { Dialect, Model } from '@rxrepo/data';
import { wrong } from './check.js';
import { takesWholeId } from './look-up.js';
import { exists } from './reads.js';
import { isMissing, Refusal, soundsMissing } from './refusals.js';
import type { Root } from './root.js';
import type { Server } from './server.js';

/** Refuses an update or a delete whose arguments leave out part of the identifier. */
export function checkAddress(model: Model.Type, { key, config }: Root): void {
  if (takesWholeId(model, config.args)) return;
  const parts = model.keyFields.map(({ wire }) => `$id.${wire}`).join(' and ');
  throw wrong(`models.${model.type}.${key}.args`, `must use $id, or ${parts}, or it could reach other rows.`);
}

/** Whether a write failed because its row is gone. The same error may be about a row that it links to, so this reads. */
export function* failedAsMissing(
  server: Server,
  model: Model.Type,
  root: Root,
  id: Dialect.Row,
  error: unknown,
): Dialect.Steps<boolean> {
  const { missing } = server.table(model);
  // Errors as data come in any words, so one that blames no field is worth a read.
  const isGeneral = missing !== false && error instanceof Refusal && error.issues.every(({ path }) => !path);
  if (!isGeneral && !soundsMissing(error, missing, root.depth)) return false;
  const found = yield* exists(server, model, id);
  return found === undefined ? isMissing(error, missing, root.depth) : !found;
}
