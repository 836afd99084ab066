import type { Model } from '@rxrepo/data';
import { skip, type Case, type Context } from '../case.js';
import type { Instance } from '../client.js';
import { expectEqual, expectRows } from '../expect.js';
import type { Made } from '../factory.js';
import { graphOf, isPlain, isRequired, isScalar, keysOf, relationsOf, valuesOf, type Relation } from '../fields.js';
import { refusalOf } from '../recipe.js';
import { identitiesOf, identityOf, labelOf, rowOf, type Row } from '../row.js';
import { Sample } from '../sample.js';

/** The instances that a loaded relation holds. */
export const membersOf = (instance: Instance, { name }: Relation): Instance[] =>
  [instance[name] ?? []].flat() as Instance[];

/** Makes a row whose `many` has some members, where their own rows cannot say so. */
export async function ownerOf(context: Context, model: Model.Type, many: Relation, members: Row[]): Promise<Made> {
  const factory = context.factories.of(model);
  // With links of its own, the row can be reached through another relation.
  return factory.make({ ...(await factory.links()), [many.name]: members.map(({ key }) => key) });
}

/** A sample in which some row has a related row. */
async function sampleOf(context: Context, model: Model.Type, relation: Relation): Promise<Sample> {
  const { target, kind, inverse, generated } = relation;
  if (kind === 'many' && !inverse && !generated) {
    const members = context.factories.of(target);
    const link = async (): Promise<Made> =>
      ownerOf(context, model, relation, [await members.make(), await members.make()]);
    await context.factories.of(model).once(relation, () => refusalOf(link()));
  }
  const sample = await Sample.of(context, model, target);
  if (sample.rows.some((row) => sample.related(row, relation).length)) return sample;
  return skip(`No ${model.type} has a row in ${relation.name}.`);
}

/** Follows a relation and then one of its target's, by preference not the way back. */
function* depthCases(model: Model.Type, relation: Relation): Iterable<Case> {
  const { name, target } = relation;
  const onward = relationsOf(target).find((each) => each.target !== model) ?? relationsOf(target)[0];
  if (!onward) return;
  const deepSample = async (context: Context): Promise<Sample> => {
    await sampleOf(context, model, relation);
    await sampleOf(context, target, onward);
    return Sample.of(context, model, target, onward.target);
  };

  yield [
    `${name}.${onward.name} in a list`,
    async (context) => {
      const sample = await deepSample(context);
      const { result } = await context.server.client().findAll(model, {}, [{ [name]: [graphOf(onward)] }]);
      const instances = new Map(result.map((instance) => [identityOf(model, instance), instance]));
      expectRows(`${model.type}.findAll() with ${name}`, [...instances.keys()], identitiesOf(sample.rows));
      for (const row of sample.rows) {
        const members = membersOf(instances.get(row.identity)!, relation);
        const actual = members
          .flatMap((member) => membersOf(member, onward))
          .map((far) => identityOf(onward.target, far));
        const expected = identitiesOf(sample.related(row, relation).flatMap((near) => sample.related(near, onward)));
        expectEqual(`${name}.${onward.name} of ${labelOf(row)}`, actual.sort(), expected.sort());
      }
    },
  ];

  const path = `${name}.${onward.name}.${keysOf(onward.target)[0]}`;
  yield [
    `filter by ${path} eq`,
    async (context) => {
      const sample = await deepSample(context);
      await sample.expectMatches({ where: { [path]: { eq: sample.middle(path) } } });
    },
  ];
}

export function* relationCases(model: Model.Type): Iterable<Case> {
  for (const relation of relationsOf(model)) {
    const { name, target, kind } = relation;
    const scalars = valuesOf(target).filter(isScalar);
    const field = [...scalars, ...target.keyFields].find(isPlain);
    const graph = [{ [name]: [...new Set([...keysOf(target), ...scalars.map((each) => each.name)])] }];

    const expectRelated = (sample: Sample, row: Row, instance: Instance): void => {
      const what = `${name} of ${labelOf(row)}`;
      const expected = sample.related(row, relation);
      if (!expected.length) expectEqual(what, instance[name], kind === 'one' ? null : []);
      const members = membersOf(instance, relation).map((member) => rowOf(target, member));
      expectRows(what, identitiesOf(members), identitiesOf(expected));
      for (const member of members) {
        const { data } = expected.find(({ identity }) => identity === member.identity)!;
        for (const each of scalars) {
          expectEqual(`${each.name} of ${labelOf(member)} in ${what}`, member.data[each.name], data[each.name]);
        }
      }
    };

    yield [
      `${name} in a list`,
      async (context) => {
        const sample = await sampleOf(context, model, relation);
        const page = await context.server.client().findAll(model, {}, graph);
        expectRows(`${model.type}.findAll() with ${name}`, sample.identitiesIn(page), identitiesOf(sample.rows));
        const instances = new Map(page.result.map((instance) => [identityOf(model, instance), instance]));
        for (const row of sample.rows) expectRelated(sample, row, instances.get(row.identity)!);
      },
    ];

    yield [
      `${name} of one row`,
      async (context) => {
        const sample = await sampleOf(context, model, relation);
        const row = sample.rows.find((each) => sample.related(each, relation).length)!;
        expectRelated(sample, row, await context.server.load(context.server.client(), row, graph));
      },
    ];

    const filters: [name: string, whereOf: (sample: Sample) => Record<string, unknown>][] = [];
    for (const path of new Set([keysOf(target)[0], field?.name].flatMap((last) => (last ? `${name}.${last}` : [])))) {
      filters.push([`${path} eq`, (sample) => ({ [path]: { eq: sample.middle(path) } })]);
      filters.push([`${path} ne`, (sample) => ({ [path]: { ne: sample.middle(path) } })]);
      filters.push([`not ${path} eq`, (sample) => ({ not: { [path]: { eq: sample.middle(path) } } })]);
      filters.push([`${path} in`, (sample) => ({ [path]: { in: sample.probes(path).slice(0, 2) } })]);
      if (kind === 'many' || !isRequired(model, relation)) filters.push([`${path} is null`, () => ({ [path]: null })]);
      if (kind === 'one') continue;
      filters.push([
        `${path} eq twice, for two members`,
        (sample) => {
          const lists = sample.rows.map((row) => sample.valuesAt(row, sample.fieldsAt(path.split('.'))));
          const values = lists.find((list) => list.length > 1) ?? skip(`No ${model.type} has two rows in ${name}.`);
          return { and: values.slice(0, 2).map((eq) => ({ [path]: { eq } })) };
        },
      ]);
    }
    for (const [label, whereOf] of filters) {
      yield [
        `filter by ${label}`,
        async (context) => {
          const sample = await sampleOf(context, model, relation);
          await sample.expectMatches({ where: whereOf(sample) });
        },
      ];
    }
    yield* depthCases(model, relation);
  }
}
