import { NotFoundError, QuerierError, type Field, type Model } from '@rxrepo/data';
import { skip, type Case, type Context } from '../case.js';
import { expectChanges, type Change } from '../changes.js';
import { build, type Client, type Instance } from '../client.js';
import { expectEqual, expectError, show } from '../expect.js';
import { maniesOf, valuesOf } from '../fields.js';
import { refusalOf } from '../recipe.js';
import { dataOf, labelOf, type Row } from '../row.js';
import { FALSY } from '../values.js';
import { change, edit, editableOf, expectChangesOrRefusal } from './edit.js';

/** The row that updates are tried on. It has all the links that it can, since an update must leave those too. */
function subjectOf(context: Context, model: Model.Type): Promise<Row> {
  const factory = context.factories.of(model);
  return factory.once('updated', async () => {
    const set = await factory.links();
    for (const { name, target } of maniesOf(model).filter(({ inverse, generated }) => !inverse && !generated)) {
      const link = async (): Promise<void> => {
        const members = async (): Promise<unknown[]> => [(await context.factories.of(target).make()).key];
        await factory.make({ [name]: await members() });
        set[name] = await members();
      };
      await refusalOf(link());
    }
    return factory.make(set);
  });
}

async function open(context: Context, model: Model.Type): Promise<[Row, Client, Instance]> {
  const [row, client] = [await subjectOf(context, model), context.server.client()];
  return [row, client, await context.server.load(client, row)];
}

/** Saves an edit, and expects the instance to be clean and to show it. */
async function save(client: Client, row: Row, instance: Instance, data: Record<string, unknown>): Promise<Change[]> {
  await client.save(instance);
  const shown = dataOf(row.model, instance);
  for (const name in data) expectEqual(`${name} of ${labelOf(row)} after its save`, shown[name], data[name]);
  expectEqual(`The edits of ${labelOf(row)} after its save`, instance.$state.changed, []);
  return [[row, data]];
}

function* fieldCases(model: Model.Type, field: Field): Iterable<Case> {
  const prepare = async (context: Context): Promise<[Row, Client, Instance]> => {
    const { fields } = await context.factories.of(model).recipe();
    return fields.includes(field) ? open(context, model) : skip(`The suite cannot write ${field.name}.`);
  };

  yield [
    `${field.name} alone`,
    async (context) => {
      const [row, client, instance] = await prepare(context);
      const data = change(context, model, instance, field);
      await expectChanges(context, [model], () => save(client, row, instance, data));
    },
  ];

  const falsy = field.required && field.kind === 'string' ? undefined : FALSY[field.kind];
  const edges = [...(field.required ? [] : [null]), ...(falsy === undefined ? [] : [falsy])];
  for (const value of edges) {
    yield [
      `${field.name} to ${show(value)}`,
      async (context) => {
        const [row, client, instance] = await prepare(context);
        edit(model, instance, field, value);
        if (!instance.$state.dirty) {
          await save(client, row, instance, change(context, model, instance, field));
          edit(model, instance, field, value);
        }
        const data = { [field.name]: value === 0n ? '0' : value };
        await expectChangesOrRefusal(context, [model], () => save(client, row, instance, data));
        // Later cases need a value here, to see that it survives them.
        await save(client, row, instance, change(context, model, instance, field));
      },
    ];
  }
}

export function* updateCases(model: Model.Type): Iterable<Case> {
  const fields = valuesOf(model);
  if (!fields.length) return;
  for (const field of fields) yield* fieldCases(model, field);

  if (fields.length > 1) {
    yield [
      'a row that was only partly loaded',
      async (context) => {
        const [field] = await editableOf(context, model, 1);
        const [row, client] = [await subjectOf(context, model), context.server.client()];
        const instance = await context.server.load(client, row, [field!.name]);
        const data = change(context, model, instance, field!);
        await expectChanges(context, [model], () => save(client, row, instance, data));
      },
    ];

    yield [
      "another client's change to another field stays",
      async (context) => {
        const [first, second] = await editableOf(context, model, 2);
        const [[row, client, mine], [, other, theirs]] = [await open(context, model), await open(context, model)];
        await save(other, row, theirs, change(context, model, theirs, second!));
        const data = change(context, model, mine, first!);
        await expectChangesOrRefusal(context, [model], () => save(client, row, mine, data));
      },
    ];
  }

  yield [
    'a batch of new and stored rows',
    async (context) => {
      const { server } = context;
      const [factory, client] = [context.factories.of(model), server.client()];
      const [field] = await editableOf(context, model, 1);
      const rows = [await factory.make(), await subjectOf(context, model)];
      const stored = [await server.load(client, rows[0]!), await server.load(client, rows[1]!)];
      const changes = stored.map((each, index): Change => [rows[index]!, change(context, model, each, field!)]);
      const added = build(model, await factory.shape());
      const sent = dataOf(model, added);
      await expectChanges(context, [model], async () => {
        const [row] = await factory.adopt([added], client.saveAll(model, [stored[0]!, added, stored[1]!]));
        const shown = stored.map((instance) => ({ [field!.name]: dataOf(model, instance)[field!.name] }));
        const expected = changes.map(([, data]) => data);
        expectEqual('The saved instances', shown, expected);
        return [...changes, [row!, sent]];
      });
    },
  ];

  yield [
    'a missing row is a NotFoundError, and keeps the edit',
    async (context) => {
      const { server } = context;
      const [field] = await editableOf(context, model, 1);
      const [row, client] = [await context.factories.of(model).make(), server.client()];
      const instance = await server.load(client, row);
      await server.client().deleteOne(model, row.id);
      change(context, model, instance, field!);
      await expectChanges(context, [model], async () => {
        await expectError(
          `Saving ${labelOf(row)} after another client deleted it`,
          client.save(instance),
          NotFoundError,
        );
        expectEqual('Its edits', instance.$state.changed, [field!.name]);
        return [];
      });
    },
  ];

  yield [
    'a batch with a missing row saves exactly the rows that it wrote',
    async (context) => {
      const { server } = context;
      const [factory, client] = [context.factories.of(model), server.client()];
      const [field] = await editableOf(context, model, 1);
      const rows = [await subjectOf(context, model), await factory.make(), await factory.make()];
      const instances: Instance[] = [];
      for (const row of rows) instances.push(await server.load(client, row));
      await server.client().deleteOne(model, rows[1]!.id);
      const changes = instances.map((each, index): Change => [rows[index]!, change(context, model, each, field!)]);
      await expectChanges(context, [model], async () => {
        await expectError(
          `Saving a batch with the deleted ${labelOf(rows[1]!)}`,
          client.saveAll(model, instances),
          NotFoundError,
        );
        return changes.filter((_, index) => !instances[index]!.$state.dirty);
      });
    },
  ];

  yield [
    'a cut line keeps the edit for the next save',
    async (context) => {
      const { tap } = context.server;
      const [field] = await editableOf(context, model, 1);
      const [row, client, instance] = await open(context, model);
      const data = change(context, model, instance, field!);
      tap.offline = true;
      const saved = client.save(instance).finally(() => (tap.offline = false));
      const { kind } = await expectError('A save without a line', saved, QuerierError);
      expectEqual('Its kind and the edits', [kind, instance.$state.changed], ['network', [field!.name]]);
      await expectChanges(context, [model], () => save(client, row, instance, data));
    },
  ];
}
