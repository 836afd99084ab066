import { NotFoundError, type Model } from '@rxrepo/data';
import type { Case, Context } from '../case.js';
import { expectChanges } from '../changes.js';
import { expectEqual, expectError } from '../expect.js';
import { identifies, linksOf } from '../fields.js';
import { labelOf, type Row } from '../row.js';

/** A row that the suite made and deleted. Only such an identifier is sure to be well-formed, and no one else's. */
export function deletedRow({ server, factories }: Context, model: Model.Type): Promise<Row> {
  const factory = factories.of(model);
  return factory.once('deleted', async () => {
    const row = await factory.make();
    // Some databases give the highest identifier out again.
    await factory.make();
    await server.client().deleteOne(model, row.id);
    return row;
  });
}

/** Four rows, of which the first and the last are to go. Under a composite key, the others mix the parts of those two. */
async function crossed({ factories }: Context, model: Model.Type): Promise<Row[]> {
  const factory = factories.of(model);
  const [first, last] = [await factory.shape(), await factory.shape()];
  const parts = [...linksOf(model), ...model.keyFields].filter(
    (field) => identifies(model, field) && field.name in first,
  );
  const mix = (head: typeof first, tail: typeof first): typeof first =>
    Object.fromEntries(parts.length > 1 ? parts.map(({ name }, index) => [name, (index ? tail : head)[name]]) : []);
  return factory.create([first, await factory.shape(mix(first, last)), await factory.shape(mix(last, first)), last]);
}

export function* deleteCases(model: Model.Type): Iterable<Case> {
  yield [
    'one row, and no other',
    async (context) => {
      const [row] = await crossed(context, model);
      await expectChanges(context, [model], async () => {
        expectEqual(`deleteOne of ${labelOf(row!)}`, await context.server.client().deleteOne(model, row!.id), true);
        return [[row!, null]];
      });
    },
  ];

  yield [
    'a batch, and no other row',
    async (context) => {
      const [first, , , last] = await crossed(context, model);
      await expectChanges(context, [model], async () => {
        expectEqual('deleteAll', await context.server.client().deleteAll(model, [first!.id, last!.id]), true);
        return [first!, last!].map((row) => [row, null]);
      });
    },
  ];

  yield [
    'a missing row gives false',
    async (context) => {
      const row = await deletedRow(context, model);
      await expectChanges(context, [model], async () => {
        const matched = await context.server.client().deleteOne(model, row.id);
        expectEqual(`A second deleteOne of ${labelOf(row)}`, matched, false);
        return [];
      });
    },
  ];

  yield [
    'a batch with a missing row gives false, and deletes the rest',
    async (context) => {
      const factory = context.factories.of(model);
      const rows = [await factory.make(), await deletedRow(context, model), await factory.make()];
      await expectChanges(context, [model], async () => {
        const ids = rows.map(({ id }) => id);
        expectEqual('deleteAll with a missing row', await context.server.client().deleteAll(model, ids), false);
        return rows.map((row) => [row, null]);
      });
    },
  ];

  yield [
    'an instance whose row is missing is a NotFoundError',
    async ({ server, factories }) => {
      const [row, client] = [await factories.of(model).make(), server.client()];
      const instance = await server.load(client, row);
      await server.client().deleteOne(model, row.id);
      await expectError(`Deleting ${labelOf(row)} after another client did`, client.delete(instance), NotFoundError);
    },
  ];
}
