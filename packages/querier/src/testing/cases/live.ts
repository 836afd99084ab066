import type { LiveList, Model } from '@rxrepo/data';
import type { Case, Context } from '../case.js';
import type { Client, Instance } from '../client.js';
import { expectEqual, expectRows } from '../expect.js';
import { isPlain, keysOf, valuesOf } from '../fields.js';
import type { Conditions } from '../oracle.js';
import { identitiesOf } from '../row.js';
import { Sample } from '../sample.js';
import { change, editableOf } from './edit.js';

/** A live list may wait a moment before it refetches. It is wrong if it stays so for this many quiet turns of 10 ms. */
const PATIENCE = 50;

/** Watches a list, and expects it to have the server's rows at first and after a write in its scope. */
async function expectLive(
  context: Context,
  model: Model.Type,
  client: Client,
  filter: Conditions,
  write: () => Promise<unknown>,
): Promise<void> {
  let state: LiveList<Instance> | undefined;
  const settle = async (what: string): Promise<void> => {
    const sample = await Sample.of(context, model);
    const expected = identitiesOf(sample.matches(filter));
    for (let quiet = 0; ; quiet = context.server.tap.pending ? 0 : quiet + 1) {
      if (state?.error) throw state.error as Error;
      try {
        expectEqual(`Whether ${what} is loading`, state?.loading, false);
        expectRows(what, sample.identitiesIn({ result: [...state!.result] }), expected);
        return expectEqual(`The total of ${what}`, state!.total, expected.length);
      } catch (error) {
        if (quiet > PATIENCE) throw error;
      }
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
  };
  await context.factories.of(model).seed();
  const graph = [...keysOf(model), ...Object.keys(filter.where ?? {})];
  const subscription = client.watchAll(model, filter, graph).subscribe((next) => (state = next));
  try {
    await settle(`the live list of ${model.type}`);
    await write();
    await settle(`the live list of ${model.type} after the write`);
  } finally {
    subscription.unsubscribe();
  }
}

export function* liveCases(model: Model.Type): Iterable<Case> {
  yield [
    'a created row joins the list',
    async (context) => {
      const [factory, client] = [context.factories.of(model), context.server.client()];
      const shape = await factory.shape();
      await expectLive(context, model, client, {}, () => factory.create([shape], client));
    },
  ];

  yield [
    'a deleted row leaves the list',
    async (context) => {
      const [row, client] = [await context.factories.of(model).make(), context.server.client()];
      await expectLive(context, model, client, {}, () => client.deleteOne(model, row.id));
    },
  ];

  if (!valuesOf(model).some(isPlain)) return;
  yield [
    'an updated row leaves a filtered list',
    async (context) => {
      const [field] = await editableOf(context, model, 1);
      const [row, client] = [await context.factories.of(model).make(), context.server.client()];
      const instance = await context.server.load(client, row);
      await expectLive(context, model, client, { where: { [field!.name]: { eq: instance[field!.name] } } }, () => {
        change(context, model, instance, field!);
        return client.save(instance);
      });
    },
  ];
}
