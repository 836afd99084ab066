import { UnsupportedError, type Model } from '@rxrepo/data';
import { Skipped, fail, isRefusal, skip, type Case } from '../case.js';
import { expectChanges } from '../changes.js';
import { expectEqual } from '../expect.js';
import { linksOf, valuesOf } from '../fields.js';
import { labelOf } from '../row.js';

const ADVICE = 'If a constraint is the cause, give values that meet it in `values`.';

export function* createCases(model: Model.Type): Iterable<Case> {
  yield [
    'one row',
    async (context) => {
      const factory = context.factories.of(model);
      const recipe = await factory.learn();
      if (isRefusal(recipe)) fail(`No ${model.type} could be created. ${ADVICE}`, recipe);
      if (recipe instanceof UnsupportedError) {
        const { server } = context;
        const [before, now] = [server.original.get(model)!, await server.table(model)];
        expectEqual(`The number of rows after "${recipe.message}"`, now.size, before.size);
      }
      const shape = await factory.shape();
      await expectChanges(context, [model], async () => {
        const [row] = await factory.create([shape]);
        return [[row!, {}]];
      });
    },
  ];

  for (const field of [...valuesOf(model), ...linksOf(model)]) {
    yield [
      `stores ${field.name}`,
      async ({ server, factories }) => {
        const factory = factories.of(model);
        const { fields, refused } = await factory.recipe();
        const link = linksOf(model).find((each) => each === field && !fields.includes(each));
        const refusal = link ? await factory.linkRefusal(link) : refused.get(field);
        if (refusal instanceof UnsupportedError || refusal instanceof Skipped) throw refusal;
        if (refusal) {
          const problem = `A ${model.type} with a value in ${field.name} was refused. ${ADVICE}`;
          if (factory.values.isSure(field)) fail(problem, refusal);
          skip(`${problem} ${refusal.message}`);
        }
        await factory.seed();
        const table = await server.table(model);
        const rows = factory.kept.filter(({ sent }) => (sent[field.name] ?? null) !== null);
        if (!rows.length) skip(`The suite gave ${field.name} no value. Give it some in \`values\`.`);
        for (const row of rows) {
          const stored = table.get(row.identity) ?? fail(`${labelOf(row)} was created, but is not in the list.`);
          if (!(field.name in stored.data)) skip(`${model.type}.${field.name} cannot be read with its table.`);
          expectEqual(`${field.name} of ${labelOf(row)}`, stored.data[field.name], row.sent[field.name]);
          expectEqual(`${field.name} of ${labelOf(row)} after its save`, row.data[field.name], row.sent[field.name]);
        }
      },
    ];
  }

  yield [
    'a batch, with each reply on its own instance',
    async (context) => {
      const factory = context.factories.of(model);
      const shapes = [await factory.shape(), await factory.shape(), await factory.shape()];
      await expectChanges(context, [model], async () => (await factory.create(shapes)).map((row) => [row, row.sent]));
    },
  ];
}
