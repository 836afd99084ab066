import { UnsupportedError, type Model } from '@rxrepo/data';
import { fail, type Context } from './case.js';
import type { Shape } from './client.js';
import { canonical, expectEqual, expectRows } from './expect.js';
import { isForeignKey, isRelation } from './fields.js';
import { labelOf, type Row } from './row.js';
import type { Table } from './server.js';

/** What a write should do to one row: set these fields, creating the row if need be, or with `null` delete it. */
export type Change = readonly [row: Pick<Row, 'model' | 'identity'>, data: Shape | null];

/** Expects a table to differ from what it was by some changes, and by nothing else. */
export async function expectTable(
  { server, factories }: Context,
  model: Model.Type,
  before: Table,
  changes: readonly Change[],
): Promise<void> {
  const changesOf = (changed: Model.Type): Map<string, Shape | null> =>
    new Map(changes.filter(([row]) => row.model === changed).map(([{ identity }, data]) => [identity, data]));
  const own = changesOf(model);
  const after = await server.table(model);
  const expected = [...new Set([...before.keys(), ...own.keys()])].filter((identity) => own.get(identity) !== null);
  expectRows(`The rows of ${model.type}`, [...after.keys()], expected);

  for (const field of model.fields.values()) {
    if (factories.of(model).values.isServers(field) || isForeignKey(model, field)) continue;
    // A relation without a key may be the far side of one that was written, so the written rows may come and go in it.
    const written = isRelation(field) && !field.key ? changesOf(field.target) : undefined;
    const rest = (value: unknown): unknown[] => [value].flat().filter((id) => id && !written!.has(id as string));
    for (const row of after.values()) {
      const [now, set] = [row.data[field.name], own.get(row.identity)?.[field.name]];
      const was = before.get(row.identity)?.data[field.name];
      if (now === undefined) continue;
      const what = `${field.name} of ${labelOf(row)}`;
      if (set !== undefined) expectEqual(what, now, set);
      else if (was !== undefined && !(written && canonical(rest(now)) === canonical(rest(was)))) {
        expectEqual(`${what}, which was not written`, now, was);
      }
    }
  }
}

/**
 * Runs a write, and expects it to change the tables of some models as it says, and in no other way. If the write is
 * unsupported, it must have changed nothing.
 */
export async function expectChanges(
  context: Context,
  models: readonly Model.Type[],
  write: () => Promise<readonly Change[]>,
): Promise<void> {
  const before = new Map<Model.Type, Table>();
  for (const model of models) before.set(model, await context.server.table(model));
  const compare = async (changes: readonly Change[]): Promise<void> => {
    for (const [model, table] of before) await expectTable(context, model, table, changes);
  };
  const changes = await write().catch(async (error: unknown) => {
    if (error instanceof UnsupportedError) {
      await compare([]).catch((fault: unknown) => fail(`"${error.message}" came after a change.`, fault));
    }
    throw error;
  });
  await compare(changes);
}
