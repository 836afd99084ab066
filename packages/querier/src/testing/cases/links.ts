import { UnsupportedError, type Model } from '@rxrepo/data';
import { skip, type Case, type Context } from '../case.js';
import { expectChanges, type Change } from '../changes.js';
import { build, type Client, type Instance } from '../client.js';
import { expectEqual } from '../expect.js';
import { graphOf, identifies, isRequired, linksOf, maniesOf, type Relation } from '../fields.js';
import { dataOf, identitiesOf, identityOf, labelOf, type Row } from '../row.js';
import { edit, expectChangesOrRefusal } from './edit.js';
import { membersOf, ownerOf } from './relations.js';

/** Saves a new instance with the new ones in a relation, and notes the rows that were written. */
async function saveWith(context: Context, model: Model.Type, instance: Instance, relation: Relation): Promise<Row[]> {
  const members = membersOf(instance, relation);
  const saved = context.server.client().save(instance);
  const owners = context.factories.of(model).adopt([instance], saved);
  return (await Promise.all([owners, context.factories.of(relation.target).adopt(members, saved)])).flat();
}

/**
 * Ends the case unless a link to a stored row works. A flat save is not atomic, so one with new rows on both sides would
 * have made some before its dialect saw the link.
 */
async function requireLink(context: Context, model: Model.Type, relation: Relation): Promise<void> {
  const { kind, target, inverse } = relation;
  if (kind === 'many' && !inverse) await ownerOf(context, model, relation, [await context.factories.of(target).make()]);
  else {
    const refusal = await context.factories.of(inverse ? target : model).linkRefusal(inverse ?? relation);
    if (refusal instanceof UnsupportedError) throw refusal;
  }
}

function* oneCases(model: Model.Type, link: Relation): Iterable<Case> {
  const { name, target } = link;

  yield [
    `${name}: a new row with a new target`,
    async (context) => {
      await requireLink(context, model, link);
      const parent = await context.factories.of(target).shape();
      const instance = build(model, await context.factories.of(model).shape({ [name]: build(target, parent) }));
      const sent = dataOf(target, instance[name] as Instance);
      await expectChanges(context, [model, target], async () => {
        const [row, created] = await saveWith(context, model, instance, link);
        return [
          [row!, { [name]: created!.identity }],
          [created!, sent],
        ];
      });
    },
  ];
  if (identifies(model, link)) return;

  const move = (from: boolean, to: boolean): Case[1] => {
    return async (context) => {
      const { server } = context;
      const [factory, client] = [context.factories.of(model), server.client()];
      await factory.recipe();
      const old = from ? await factory.parent(link) : undefined;
      const row = await factory.make(old && { [name]: old.key });
      const next = to ? await factory.parent(link) : undefined;
      if (old && old.identity === next?.identity) skip(`There is only one ${target.type}.`);
      const instance = await server.load(client, row, [graphOf(link)]);
      edit(model, instance, link, next ? await server.load(client, next) : null);
      await (to ? expectChanges : expectChangesOrRefusal)(context, [model, target], async () => {
        await client.save(instance);
        const identity = next?.identity ?? null;
        expectEqual(`${name} of ${labelOf(row)} after its save`, dataOf(model, instance)[name], identity);
        return [[row, { [name]: identity }]];
      });
    };
  };
  yield [`${name}: move to another target`, move(true, true)];
  if (isRequired(model, link)) return;
  yield [`${name}: set`, move(false, true)];
  yield [`${name}: unset, which deletes nothing`, move(true, false)];
}

function* manyCases(model: Model.Type, many: Relation): Iterable<Case> {
  const { name, target, inverse } = many;

  /** What the tables say when a row has some members, and has lost others. */
  const changesOf = (owner: Row, members: readonly Row[], lost: readonly Row[] = []): Change[] => [
    [owner, inverse ? {} : { [name]: identitiesOf(members).sort() }],
    ...members.map((row): Change => [row, inverse ? { [inverse.name]: owner.identity } : {}]),
    ...lost.map((row): Change => [row, inverse ? { [inverse.name]: null } : {}]),
  ];

  yield [
    `${name}: a new row with new members`,
    async (context) => {
      await requireLink(context, model, many);
      const factory = context.factories.of(target);
      const set = inverse && { [inverse.name]: undefined };
      const shapes = [await factory.shape(set), await factory.shape(set)];
      // As a plain shape, one with an identifier of the client's choice would stand for a stored row.
      const members = shapes.map((shape) => build(target, shape));
      const instance = build(model, await context.factories.of(model).shape({ [name]: members }));
      const sent = shapes.map((shape) => dataOf(target, build(target, shape)));
      await expectChanges(context, [model, target], async () => {
        const [owner, ...created] = await saveWith(context, model, instance, many);
        const [first, ...rest] = changesOf(owner!, created);
        return [first!, ...rest.map(([row, data], index): Change => [row, { ...sent[index], ...data }])];
      });
    },
  ];
  if (inverse && identifies(target, inverse)) return;

  /** A row with two members as one client has loaded it, and then a third that another client has added. */
  async function open(context: Context, unseen: boolean): Promise<[Client, Instance, Row, Row[]]> {
    const { server } = context;
    const [factory, client] = [context.factories.of(target), server.client()];
    let owner: Row | undefined = inverse && (await context.factories.of(model).make());
    const member = (): Promise<Row> => factory.make(inverse && { [inverse.name]: owner!.key });
    const members = [await member(), await member()];
    owner ??= await ownerOf(context, model, many, members);
    const instance = await server.load(client, owner, [graphOf(many)]);
    if (unseen) members.push(await member());
    if (unseen && !inverse) {
      const other = server.client();
      const theirs = await server.load(other, owner, [graphOf(many)]);
      edit(model, theirs, many, [...membersOf(theirs, many), await server.load(other, members[2]!)]);
      await other.save(theirs);
    }
    return [client, instance, owner, members];
  }

  for (const unseen of [false, true]) {
    const suffix = unseen ? ', and one that another client added stays' : '';
    yield [
      `${name}: add a member${suffix}`,
      async (context) => {
        const [client, instance, owner, members] = await open(context, unseen);
        const added = await context.factories.of(target).make();
        edit(model, instance, many, [...membersOf(instance, many), await context.server.load(client, added)]);
        await expectChanges(context, [model, target], async () => {
          await client.save(instance);
          return changesOf(owner, [...members, added]);
        });
      },
    ];
    if (inverse && isRequired(target, inverse)) continue;
    yield [
      `${name}: remove a member${suffix}`,
      async (context) => {
        const [client, instance, owner, [removed, ...members]] = await open(context, unseen);
        const rest = membersOf(instance, many).filter((each) => identityOf(target, each) !== removed!.identity);
        edit(model, instance, many, rest);
        await (inverse ? expectChangesOrRefusal : expectChanges)(context, [model, target], async () => {
          await client.save(instance);
          return changesOf(owner, members, [removed!]);
        });
      },
    ];
  }
}

export function* linkCases(model: Model.Type): Iterable<Case> {
  for (const link of linksOf(model)) yield* oneCases(model, link);
  for (const many of maniesOf(model)) if (!many.generated) yield* manyCases(model, many);
}
