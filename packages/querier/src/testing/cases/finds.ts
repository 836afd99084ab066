import type { Model } from '@rxrepo/data';
import { fail, skip, type Case, type Context } from '../case.js';
import type { Shape } from '../client.js';
import { canonical, expectEqual, expectRows, show } from '../expect.js';
import { columnsOf, isPlain, isScalar, isServers, keysOf, valuesOf } from '../fields.js';
import { dataOf, identitiesOf, identityOf, labelOf } from '../row.js';
import { Sample } from '../sample.js';
import { deletedRow } from './deletes.js';

/** Expects `findOne` to give one of the rows that have some values, or `null` if none has. */
async function expectFound({ server }: Context, sample: Sample, shape: Shape): Promise<void> {
  const { model } = sample;
  const where = Object.fromEntries(Object.entries(shape).map(([name, eq]) => [name, { eq }]));
  const expected = identitiesOf(sample.matches({ where }));
  const found = await server.client().findOne(model, shape, keysOf(model));
  const identity = found && identityOf(model, found);
  if (identity === null ? !expected.length : expected.includes(identity)) return;
  const wanted = expected.length ? `one of ${show(expected)}` : 'null';
  fail(`${model.type}.findOne(${show(shape)}): expected ${wanted}, got ${show(identity)}.`);
}

export function* findCases(model: Model.Type): Iterable<Case> {
  yield [
    'all rows',
    async (context) => {
      const sample = await Sample.of(context, model);
      const page = await context.server.client().findAll(model, {});
      const expected = new Set(identitiesOf([...sample.rows, ...context.factories.of(model).kept]));
      expectRows(`${model.type}.findAll()`, sample.identitiesIn(page), [...expected]);
      expectEqual('Its total and hasMore', [page.total, page.hasMore], [expected.size, false]);
    },
  ];

  yield [
    'one by identifier',
    async (context) => {
      const { rows } = await Sample.of(context, model);
      for (const row of new Set([rows[0]!, rows[rows.length >> 1]!, rows.at(-1)!])) {
        const found = await context.server.client().findOne(model, row.key);
        expectEqual(`${model.type}.findOne(${show(row.key)})`, found && identityOf(model, found), row.identity);
        const data = dataOf(model, found!);
        for (const { name } of columnsOf(model).filter((field) => !isServers(field))) {
          expectEqual(`${name} of ${labelOf(row)}, as the list has it`, data[name], row.data[name]);
        }
      }
    },
  ];

  yield [
    'null for a missing identifier',
    async (context) => {
      const sample = await Sample.of(context, model);
      const [key] = model.keyFields;
      const ids = sample.rows.map(({ id }) => id as number);
      const counts = model.keyFields.length === 1 && key!.kind === 'int';
      const missing = counts ? { [key!.name]: ids.reduce((a, b) => Math.max(a, b)) + 1000 } : undefined;
      await expectFound(context, sample, missing ?? (await deletedRow(context, model)).key);
    },
  ];

  const fields = valuesOf(model).filter(isScalar);
  const field = fields.find(isPlain) ?? fields[0];
  if (!field) return;

  yield [
    `one by ${field.name}`,
    async (context) => {
      const sample = await Sample.of(context, model);
      const probes = sample.probes(field.name);
      for (const value of [probes[0], probes.at(-1)]) await expectFound(context, sample, { [field.name]: value });
    },
  ];

  yield [
    `null for a ${field.name} that no row has`,
    async (context) => {
      const sample = await Sample.of(context, model);
      const value = context.factories.of(model).values.next(field) ?? skip(`There is no value for ${field.name}.`);
      await expectFound(context, sample, { [field.name]: value });
    },
  ];

  yield [
    `one by identifier and ${field.name}, which must both match`,
    async (context) => {
      const sample = await Sample.of(context, model);
      const value = sample.middle(field.name);
      for (const same of [true, false]) {
        const row = sample.rows.find(({ values }) => (canonical(values[field.name]) === canonical(value)) === same);
        if (row) await expectFound(context, sample, { ...row.key, [field.name]: value });
      }
    },
  ];
}
