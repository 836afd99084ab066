import { UnsupportedError, type Model } from '@rxrepo/data';
import { fail, skip, type Context } from '../case.js';
import { expectTable } from '../changes.js';
import { graphOf, isRequired, relationsOf } from '../fields.js';
import type { Row } from '../row.js';
import type { Server } from '../server.js';

/** The models with each one before those that it must point to, and if possible before those that it may. */
function childrenFirst(models: readonly Model.Type[]): Model.Type[] {
  const [order, seen] = [[] as Model.Type[], new Set<Model.Type>()];
  const visit = (model: Model.Type): void => {
    if (seen.has(model)) return;
    seen.add(model);
    for (const { kind, inverse, target } of relationsOf(model)) if (kind === 'one' || !inverse) visit(target);
    order.unshift(model);
  };
  models.forEach(visit);
  return order.filter((model) => models.includes(model));
}

/** Takes away the links of a row that it can do without, so that rows which point to each other can go. */
async function unlink(server: Server, row: Row): Promise<void> {
  for (const relation of relationsOf(row.model)) {
    const linked = [row.data[relation.name] ?? []].flat().length;
    if (!linked || relation.inverse || relation.generated || isRequired(row.model, relation)) continue;
    const client = server.client();
    const instance = await server.load(client, row, [graphOf(relation)]);
    instance[relation.name] = relation.kind === 'one' ? null : [];
    await client.save(instance);
  }
}

/** Deletes the rows that the suite made, and expects each table to be as it was. */
export async function cleanUp(context: Context): Promise<void> {
  const { server } = context;
  if (!server.made.size) skip('No rows were made.');
  const models = childrenFirst([...server.original.keys()]);
  const errors = new Map<Model.Type, unknown>();

  /** The suite's rows that are still there, the newest first. */
  const leftOf = async (model: Model.Type): Promise<Row[]> => {
    const made = new Map([...server.made].filter((row) => row.model === model).map((row) => [row.identity, row]));
    const table = await server.table(model).catch(() => made);
    return [...made.keys()].reverse().flatMap((identity) => table.get(identity) ?? []);
  };
  const remove = (model: Model.Type, rows: readonly Row[]): Promise<unknown> => {
    const ids = rows.map(({ id }) => id);
    const client = server.client();
    const deleted = ids.length === 1 ? client.deleteOne(model, ids[0]) : client.deleteAll(model, ids);
    return deleted.catch((error: unknown) => errors.set(model, error));
  };
  const oneByOne = async (model: Model.Type, rows: readonly Row[]): Promise<void> => {
    for (const row of rows) await remove(model, [row]);
  };
  const unlinked = async (_: Model.Type, rows: readonly Row[]): Promise<void> => {
    for (const row of rows) await unlink(server, row).catch(() => undefined);
  };

  // Each way is tried for as long as it removes rows.
  let left = Infinity;
  const pass = async (way: typeof remove): Promise<number> => {
    let count = 0;
    for (const model of models) {
      const rows = await leftOf(model);
      if (rows.length) await way(model, rows);
      count += rows.length;
    }
    return count;
  };
  for (const way of [remove, unlinked, remove, oneByOne]) {
    for (let before = Infinity; left; before = left) {
      left = await pass(way);
      if (left >= before || way === unlinked) break;
    }
  }

  if (left) {
    const faults = [];
    for (const model of models) if ((await leftOf(model)).length) faults.push([model.type, errors.get(model)] as const);
    const problem = `${left} rows of ${faults.map(([type]) => type).join(', ')} could not be deleted.`;
    const unsupported = faults.map(([, error]) => error).find((error) => error instanceof UnsupportedError);
    if (unsupported) throw new UnsupportedError(`${problem} ${unsupported.message}`);
    fail(problem, faults[0]?.[1]);
  }
  for (const [model, table] of server.original) await expectTable(context, model, table, []);
}
