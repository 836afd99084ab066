import type { Model } from '@rxrepo/data';
import { fail, skip, type Case, type Context } from '../case.js';
import type { Instance } from '../client.js';
import { expectEqual, expectRows } from '../expect.js';
import {
  graphOf,
  identifies,
  isShared,
  keysOf,
  linksOf,
  maniesOf,
  relationsOf,
  valuesOf,
  type Relation,
} from '../fields.js';
import { refusalOf } from '../recipe.js';
import { identitiesOf, identityOf, labelOf, type Row } from '../row.js';
import { Sample } from '../sample.js';
import { expectPages } from './pages.js';
import { membersOf, ownerOf } from './relations.js';

/** More rows than servers commonly put on a page. */
const LONG = 103;

/**
 * Many rows of a model, which have one target for each link that can be shared. Of the links in the identifier, only
 * `shared` has, since the others must tell the rows apart.
 */
function longList(context: Context, model: Model.Type, shared?: Relation): Promise<Row[]> {
  const factory = context.factories.of(model);
  const links = linksOf(model).filter(isShared);
  const keys = model.keyFields.length > 1 ? links.filter((link) => identifies(model, link)) : [];
  const key = keys.find((link) => link === shared) ?? keys[0];
  return factory.once(`long ${key?.name}`, async () => {
    await factory.recipe();
    await factory.seed();
    const set = await factory.links((link) => link === key || !identifies(model, link));
    for (const link of linksOf(model))
      if (!isShared(link) || (link !== key && identifies(model, link))) delete set[link.name];
    // The fewer values, the fewer constraints that so many rows can break.
    const optional = valuesOf(model).filter(({ required }) => !required);
    const bare = { ...set, ...Object.fromEntries(optional.map(({ name }) => [name, undefined])) };
    const values = (await refusalOf(factory.make(bare))) ? set : bare;
    const shapes = [];
    while (shapes.length < LONG) shapes.push(await factory.shape(values));
    const rows = await factory.create(shapes);
    factory.kept.push(...rows);
    return rows;
  });
}

/** The table of a model, with every row that the suite has made to stay. */
async function longSample(context: Context, model: Model.Type): Promise<Sample> {
  const factory = context.factories.of(model);
  const enough = Math.max(factory.kept.length, (await context.server.table(model)).size) >= LONG;
  if (!enough) await longList(context, model);
  const sample = await Sample.of(context, model);
  const listed = identitiesOf(sample.rows);
  expectRows(`${model.type}.findAll()`, listed, [...new Set([...listed, ...identitiesOf(factory.kept)])]);
  return sample;
}

/** A row with many members, and the identities of those that the suite gave it. */
function longRelation(context: Context, model: Model.Type, many: Relation): Promise<[Row, string[]]> {
  const { name, target, inverse, generated } = many;
  return context.factories.of(model).once(`members ${name}`, async () => {
    if (inverse ? !linksOf(target).includes(inverse) : generated) skip(`The suite cannot write ${name}.`);
    const factory = context.factories.of(target);
    if (!inverse) {
      await ownerOf(context, model, many, []);
      const members = await longList(context, target);
      return [await ownerOf(context, model, many, members), identitiesOf(members)];
    }
    await factory.recipe();
    const refusal = await factory.linkRefusal(inverse);
    if (refusal) skip(`The suite cannot write ${target.type}.${inverse.name}. ${refusal.message}`);
    return [await factory.hub(inverse), identitiesOf(await longList(context, target, inverse))];
  });
}

function* manyCases(model: Model.Type, many: Relation): Iterable<Case> {
  const { name, target, inverse } = many;

  /** Runs a read that gives the instance of the row with many members, and expects all of them. */
  const check = (read: (context: Context, owner: Row, members: string[]) => Promise<Instance | undefined>): Case[1] => {
    return async (context) => {
      const [owner, made] = await longRelation(context, model, many);
      const instance = (await read(context, owner, made)) ?? fail(`${labelOf(owner)} is missing from the reply.`);
      const rows = inverse ? [...(await context.server.table(target)).values()] : [];
      const others = identitiesOf(rows.filter(({ data }) => data[inverse!.name] === owner.identity));
      const members = membersOf(instance, many).map((member) => identityOf(target, member));
      expectRows(`${name} of ${labelOf(owner)}`, members, [...new Set([...made, ...others])]);
    };
  };
  const among = (instances: readonly Instance[], owner: Row): Instance | undefined =>
    instances.find((instance) => identityOf(model, instance) === owner.identity);

  yield [`${name} of one row`, check(({ server }, owner) => server.load(server.client(), owner, [graphOf(many)]))];

  yield [
    `${name} in a list`,
    check(async ({ server }, owner) =>
      among((await server.client().findAll(model, {}, [graphOf(many)])).result, owner),
    ),
  ];

  // The ways to this model from those next to it.
  const neighbours = new Set(relationsOf(model).map((relation) => relation.target));
  for (const from of neighbours) {
    for (const way of relationsOf(from).filter((relation) => relation.target === model)) {
      if (way !== inverse && way.kind === 'one') continue;
      yield [
        `${name} inside ${from.type}.${way.name}`,
        check(async (context, owner) => {
          const { server } = context;
          const sample = await Sample.of(context, from, model);
          const start = sample.rows.find((row) => identitiesOf(sample.related(row, way)).includes(owner.identity));
          if (!start) skip(`No ${from.type} has ${labelOf(owner)} in ${way.name}.`);
          const graph = [{ [way.name]: [graphOf(many)] }];
          return among(membersOf(await server.load(server.client(), start, graph), way), owner);
        }),
      ];
    }
  }
}

export function* longListCases(model: Model.Type): Iterable<Case> {
  yield [
    'a list of over 100 rows is whole',
    async (context) => {
      const sample = await longSample(context, model);
      const page = await context.server.client().findAll(model, {}, keysOf(model));
      expectRows(`${model.type}.findAll()`, sample.identitiesIn(page), identitiesOf(sample.rows));
      expectEqual('Its total and hasMore', [page.total, page.hasMore], [sample.rows.length, false]);
    },
  ];

  const walks = {
    'pages of over 100 rows': {},
    'pages of over 100 rows, each in a scope of its own': { apart: true },
    'pages of over 100 rows, without a count': { count: false },
  } as const;
  for (const [name, walk] of Object.entries(walks)) {
    yield [
      name,
      async (context) => {
        const sample = await longSample(context, model);
        await expectPages(context, sample, { ...walk, size: Math.max(101, sample.rows.length >> 2) });
      },
    ];
  }

  const [key, second] = keysOf(model);
  if (!second) {
    yield [
      `${key} in a list of over 100 values`,
      async (context) => {
        const sample = await longSample(context, model);
        await sample.expectMatches({ where: { [key!]: { in: sample.rows.slice(1 - LONG).map(({ id }) => id) } } });
      },
    ];
  }

  for (const many of maniesOf(model)) yield* manyCases(model, many);
}
