import { UnsupportedError, type Model } from '@rxrepo/data';
import { fail, skip, type Context } from '../case.js';
import { expectTable } from '../changes.js';
import { graphOf, isRequired, relationsOf, type Relation } from '../fields.js';
import type { Row } from '../row.js';
import type { Server } from '../server.js';

/** Orders things so that each comes before those that it points to, as far as cycles allow. */
function childrenFirst<T>(all: readonly T[], parentsOf: (child: T) => T[]): T[] {
  const [order, waiting] = [[] as T[], new Set(all)];
  const visit = (child: T): void => {
    if (!waiting.delete(child)) return;
    parentsOf(child).forEach(visit);
    order.push(child);
  };
  all.forEach(visit);
  return order.reverse();
}

/** The relations that a model's own rows may hold. */
const heldBy = (model: Model.Type): Relation[] => relationsOf(model).filter(({ inverse }) => !inverse);

/** Takes away the links of a row that it can do without, so that rows which point to each other can go. */
async function unlink(server: Server, row: Row): Promise<void> {
  for (const relation of heldBy(row.model)) {
    const linked = [row.data[relation.name] ?? []].flat().length;
    if (!linked || relation.generated || isRequired(row.model, relation)) continue;
    const client = server.client();
    const instance = await server.load(client, row, [graphOf(relation)]);
    instance[relation.name] = relation.kind === 'one' ? null : [];
    await client.save(instance);
  }
}

/** The suite's rows of a model that are still there, in an order in which they can go. */
async function leftOf(server: Server, model: Model.Type): Promise<Row[]> {
  const made = new Map([...server.made].filter((row) => row.model === model).map((row) => [row.identity, row]));
  // A table that cannot be read is emptied all the same.
  const table = await server.table(model).catch(() => made);
  const links = heldBy(model).filter(({ target }) => target === model);
  const rowsOf = (identities: unknown[]): Row[] =>
    identities.flatMap((identity) => table.get(identity as string) ?? []);
  return childrenFirst(rowsOf([...made.keys()]), ({ data }) => rowsOf(links.flatMap(({ name }) => data[name])));
}

/** Deletes the rows that the suite made, and expects each table to be as it was. */
export async function cleanUp(context: Context): Promise<void> {
  const { server } = context;
  if (!server.made.size) skip('No rows were made.');
  const models = childrenFirst([...server.original.keys()], (model) => heldBy(model).map(({ target }) => target));
  const errors = new Map<Model.Type, unknown>();
  const attempt = (model: Model.Type, write: Promise<unknown>): Promise<unknown> =>
    write.catch((error: unknown) => errors.set(model, error));

  /** Does something with each model's rows that are left, and gives how many there were. */
  const pass = async (act: (model: Model.Type, rows: Row[]) => Promise<unknown>): Promise<number> => {
    let count = 0;
    for (const model of models) {
      const rows = await leftOf(server, model);
      if (rows.length) await act(model, rows);
      count += rows.length;
    }
    return count;
  };
  const together = (model: Model.Type, rows: Row[]): Promise<unknown> =>
    attempt(
      model,
      server.client().deleteAll(
        model,
        rows.map(({ id }) => id),
      ),
    );
  const oneByOne = async (model: Model.Type, rows: Row[]): Promise<void> => {
    for (const { id } of rows) await attempt(model, server.client().deleteOne(model, id));
  };
  const unlinkAll = async (model: Model.Type, rows: Row[]): Promise<void> => {
    if (errors.get(model) instanceof UnsupportedError) return;
    for (const row of rows) await unlink(server, row).catch(() => undefined);
  };
  /** Repeats a way of deleting for as long as it helps, and gives how many rows stay. */
  const repeat = async (act: typeof together, before = Infinity): Promise<number> => {
    const left = await pass(act);
    return left && left < before ? repeat(act, left) : left;
  };

  if ((await repeat(together)) && (await pass(unlinkAll)) && (await repeat(together)) && (await repeat(oneByOne))) {
    const left = new Map<Model.Type, number>();
    await pass((model, rows) => Promise.resolve(left.set(model, rows.length)));
    const problem = `Rows could not be deleted: ${Array.from(left, ([{ type }, count]) => `${count} of ${type}`).join(', ')}.`;
    const causes = Array.from(left.keys(), (model) => errors.get(model));
    // Rows that cannot go may hold on to others.
    const unsupported = causes.find((error) => error instanceof UnsupportedError);
    if (unsupported) throw new UnsupportedError(`${problem} ${unsupported.message}`);
    fail(problem, causes.find(Boolean));
  }
  for (const [model, table] of server.original) await expectTable(context, model, table, []);
}
