import type { Dialect, Model } from '@rxrepo/data';
import { checkAddress, failedAsMissing } from './mutation.js';
import { Path } from './path.js';
import { exists } from './reads.js';
import { operationOn, Root } from './root.js';
import { idValues, type Server } from './server.js';
import { Stored } from './stored.js';

/** Deletes a row, and tells whether there was one. */
function* deleteRow(
  server: Server,
  model: Model.Type,
  root: Root,
  id: Dialect.Row,
  stored: Stored,
): Dialect.Steps<boolean> {
  const { row, confirm } = server.table(model).delete!;
  const path = row === undefined ? undefined : new Path(row);
  let value: unknown;
  try {
    const before = yield* stored.read();
    if (!before || (confirm && (yield* exists(server, model, id)) === false)) return false;
    const operation = operationOn('mutation', 'delete', model);
    // The fields of a deleted row may fail to resolve.
    const find = root.add(
      operation,
      { ...idValues(model, id), ...stored.values(before) },
      path?.select('__typename') ?? '',
    );
    value = find(yield operation.step());
    const isLeft = confirm && (yield* exists(server, model, id));
    if (isLeft === false) return true;
    if (!isLeft && root.isOk(value) && (!path || root.row(value, path))) return true;
  } catch (error) {
    if (yield* failedAsMissing(server, model, root, id, error)) return false;
    throw error;
  }
  // `false` is the answer both for a row that is not there and for one that may not be deleted.
  if (yield* exists(server, model, id)) throw root.refusal(value);
  return false;
}

/** Deletes rows one by one, and stops at the first failure. */
export function* deleteRows(server: Server, { model, ids }: Dialect.Delete): Dialect.Steps<Dialect.Deleted> {
  const config = server.operation(model, 'delete');
  const root = new Root(model.type, 'delete', {
    ...config,
    ok: config.ok ?? (config.row === undefined ? '' : undefined),
  });
  checkAddress(model, root);
  // All are checked before the first is sent.
  const planned = ids.map((id) => {
    const stored = new Stored(server, model, config.args, { id });
    root.arguments({ ...idValues(model, id), ...stored.values() });
    return { id, stored };
  });

  const gone = ids.map(() => false);
  try {
    for (const [index, { id, stored }] of planned.entries())
      gone[index] = yield* deleteRow(server, model, root, id, stored);
  } catch (error) {
    return { gone, matched: false, error };
  }
  return { gone, matched: gone.every(Boolean) };
}
