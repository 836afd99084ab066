import { defineModel, Querier, QuerierError, Scope, t } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { LocalQuerier } from '@rxrepo/querier/local';
import { buildSchema, graphql, GraphQLError } from 'graphql';
import { throwError } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { refusal, refusedWith, shown } from './support.js';

class Pet extends defineModel('Pet', { id: t.int(), name: t.string(), legs: t.int() }) {}

class User extends defineModel(
  'User',
  {
    id: t.int(),
    name: t.string(),
    mail: t.string({ name: 'email' }),
    birthYear: t.int(),
    tags: t.array(t.string()),
    address: t.object({ zip: t.string({ name: 'postCode' }), city: t.string() }),
    pets: t.many<Pet>(() => Pet, { cascade: true }),
  },
  { constraints: { uq_mail: { path: 'mail', message: 'Log in instead.' }, one_of: { message: 'Give one of them.' } } },
) {}

const schema = buildSchema(`
  input AddressInput { postCode: String! city: String }
  input PetInput { id: Int name: String legs: Int }
  input UserInput { id: Int name: String! email: String birthYear: Int tags: [String] address: AddressInput pets: [PetInput] }
  type User { id: Int }
  type Query { getUser(entity: UserInput): User }
  type Mutation { saveUser(entity: UserInput): User  saveUsers(entities: [UserInput]): [User] }
`);

/** A graphql-js server whose resolvers give `result`, which is or holds an error. */
function answering(result: unknown) {
  const rootValue = { saveUser: () => result, saveUsers: () => result };
  const fetch = async (_: unknown, { body }: RequestInit) => {
    const { query, variables } = JSON.parse(body as string);
    // It has no output type for the rest of what a save reads back.
    const source = query.replace(/\)\{id\b.*/, '){id}}');
    return Response.json(await graphql({ schema, source, rootValue, variableValues: variables }));
  };
  return { scope: new Scope({ queriers: [new HttpQuerier('/graphql', { fetch })] }) };
}

const refusing = (extensions: Record<string, unknown>, message = 'No.') =>
  answering(new GraphQLError(message, { extensions }));

/** A server that replies with errors that graphql-js 16 would not make. */
function replying(...errors: unknown[]) {
  const querier = new (class extends Querier {
    types = new Set<Querier.Type>(['query', 'mutation']);
    priority = () => 0;
    commit = () => throwError(() => new QuerierError('Refused.', { kind: 'graphql', errors: errors as never }));
  })();
  return { scope: new Scope({ queriers: [querier] }) };
}

const user = (shape = {}) => new User({ name: 'Ada', mail: 'a@a.test', tags: ['x', 'y'] }, shape);
const sentences = ({ $state }: User) => $state.issues.map(({ path, message }) => `${path}: ${message}`);
const taken = 'mail: This value is already taken.';
const duplicate = (name: string) => `duplicate key value violates unique constraint "${name}"`;

describe('extensions', () => {
  it.each<[string, Record<string, unknown>, string[]]>([
    ['field', { code: 'BAD_USER_INPUT', field: 'email' }, ['mail: No.']],
    ['argumentName', { argumentName: 'birth_year' }, ['birthYear: No.']],
    ['one of invalidArgs', { invalidArgs: ['email'] }, ['mail: No.']],
    ['several invalidArgs, which blame no field', { invalidArgs: ['email', 'name'] }, []],
    ['a map of fields', { fields: { email: 'A' } }, ['mail: A']],
    ['a path as a list', { path: ['input', 'address', 'postCode'] }, ['address.zip: No.']],
    ['a path as text', { path: 'createUserInput.tags[1]' }, ['tags.1: No.']],
    ["Hasura's path", { path: '$.selectionSet.insert_users.args.objects[0].email' }, ['mail: No.']],
    ['a map of texts', { fieldErrors: { email: 'A', name: ['B', 'C'] } }, ['mail: A', 'name: B', 'name: C']],
    ["Lighthouse's map", { validation: { 'input.email': ['A'] } }, ['mail: A']],
    ['a map of objects', { exception: { errors: { email: { message: 'A' } } } }, ['mail: A']],
    ['a list with fields', { validationErrors: [{ field: 'email', messages: ['A', 'B'] }] }, ['mail: A', 'mail: B']],
    ["Zod's list", { issues: [{ path: ['tags', 0], message: 'A' }] }, ['tags.0: A']],
    ["Payload's list", { data: { collection: 'users', errors: [{ path: 'email', message: 'A' }] } }, ['mail: A']],
    [
      "NestJS's sentences",
      { originalError: { message: ['email must be an email', 'each value in tags must be short', 'x is odd'] } },
      ['mail: email must be an email', 'tags: each value in tags must be short'],
    ],
    [
      "class-validator's objects",
      { exception: { validationErrors: [{ property: 'email', constraints: { isEmail: 'A' } }] } },
      ['mail: A'],
    ],
    ["Prisma's target", { code: 'P2002', meta: { modelName: 'User', target: ['email'] } }, [taken]],
    ['the same inside an exception', { exception: { code: 'P2002', meta: { target: ['email'] } } }, [taken]],
    ['the name of a constraint', { constraint: 'one_of' }, [': Give one of them.']],
  ])('are read as %s', async (_, extensions, expected) => {
    const model = user();
    const error = await refusal(model.save(['id'], refusing(extensions)));
    expect(sentences(model)).toEqual(expected);
    expect(error.issues).toEqual(model.$state.issues);
  });

  it.each<[string, Record<string, unknown>]>([
    ['a masked error', { code: 'INTERNAL_SERVER_ERROR' }],
    ['a field that the model lacks', { field: 'captcha', fieldErrors: { coupon: 'A' } }],
    ['a field of something else', { path: 'billing.email' }],
    ['a field of something with a like name', { path: 'userProfile.name' }],
    ['an echo of the input', { data: { email: 'a@a.test', name: 'Ada' } }],
    ['a sentence that only starts like a field', { originalError: { message: 'Name service is down' } }],
    ['a target of two columns', { code: 'P2002', meta: { target: ['name', 'email'] } }],
    ["another model's target", { code: 'P2002', meta: { modelName: 'Invite', target: ['email'] } }],
    [
      'values of any shape',
      { field: {}, errors: [null, 1, [[]]], issues: 'x', meta: 3, constraint: [], exception: 'x' },
    ],
    [
      'objects that cannot be made text',
      { field: { toString: 1 }, constraint: { toString: 1 }, code: { toString: 1 } },
    ],
    ['names of Object', { constraint: 'constructor', fieldErrors: JSON.parse('{"__proto__":"A"}') }],
  ])('give no issue for %s', async (_, extensions) => {
    const model = user();
    expect(await refusedWith(model.save(['id'], refusing(extensions)))).toEqual([]);
    expect(shown(model)).toEqual([]);
  });

  it('give none for errors that are malformed, or that come from reading the row back', async () => {
    const below = { message: 'No.', path: ['saveUser', 'email'], extensions: { field: 'email' } };
    const on = replying('x', { message: { toString: 1 }, path: null, extensions: null }, below);
    expect(await refusedWith(user().save(['id'], on))).toEqual([]);
  });
});

describe("a database's text from a plain resolver", () => {
  it.each([
    [duplicate('users_email_key'), [taken]],
    [duplicate('User_email_key'), [taken]],
    [duplicate('users_email_key1'), [taken]],
    [duplicate('users_email_unique'), [taken]],
    [duplicate('users_email_idx'), [taken]],
    [duplicate('uq_mail'), ['mail: Log in instead.']],
    ["Duplicate entry 'a@a.test' for key 'users.uq_mail'", ['mail: Log in instead.']],
    ['Invalid `prisma.user.create()` invocation: Unique constraint failed on the fields: (`email`)', [taken]],
    ['null value in column "birth_year" violates not-null constraint', ['birthYear: A value is required.']],
    [duplicate('users_name_email_key'), []],
    [duplicate('invites_email_key'), []],
    [duplicate('s_email_key'), []],
    ['null value in column "email" of relation "invites" violates not-null constraint', []],
    ['new row for relation "users" violates check constraint "users_check"', []],
    ['new row violates row-level security policy for table "users"', []],
    ['Failed query: insert into "users" ("email") values ($1)\nparams: a@a.test', []],
  ])('%s', async (message, expected) => {
    const model = user();
    await refusal(model.save(['id'], refusing({}, message)));
    expect(sentences(model)).toEqual(expected);
  });

  it.each([
    [duplicate('users_email_key'), taken],
    [duplicate('x'), 'mail: This value is not allowed.'],
    ['value too long for type character varying(9)', 'mail: This value is not allowed.'],
    ['Failed query: update "users" set "email" = $1', 'mail: This value is not allowed.'],
    ['Select an address from the list.', 'mail: Select an address from the list.'],
  ])('is never the message, even beside a field: %s', async (message, expected) => {
    const model = user();
    await refusal(model.save(['id'], refusing({ field: 'email' }, message)));
    expect(sentences(model)).toEqual([expected]);
  });

  it("reads a name of drizzle's that lost its end, and that of a foreign key", async () => {
    const Long = defineModel('OrganisationMembershipInvitation', {
      id: t.int(),
      inviteeContactEmailAddress: t.string(),
      ownerId: t.int(),
    });
    const name = 'organisation_membership_invitations_invitee_contact_email_address_unique'.slice(0, 63);
    const errors = [
      { message: duplicate(name) },
      { message: 'violates foreign key constraint "organisation_membership_invitations_owner_id_users_id_fk"' },
    ];
    expect(await refusedWith(new Long().save(['id'], replying(...errors)))).toEqual([
      'inviteeContactEmailAddress:unique',
      'ownerId:reference',
    ]);
  });
});

describe('a refused variable', () => {
  it.each([
    [{ birthYear: 2 ** 40 }, 'birthYear:type'],
    [{ name: null }, 'name:required'],
    [{ address: { city: '" at "entity.email"; x' } }, 'address.zip:required'],
  ])('is an issue for %j', async (shape, issue) => {
    const model = user(shape);
    await refusal(model.save(['id'], answering({ id: 1 })));
    expect(shown(model)).toEqual([issue]);
  });

  it('is read in the words of graphql 17', async () => {
    const on = replying(
      { message: 'Variable "$entity" has invalid value at .tags[1]: Too long: 1' },
      {
        message:
          'Variable "$entity" has invalid value: Expected value of type "U" to include required field "name", found: {}.',
      },
    );
    const model = user();
    await refusal(model.save(['id'], on));
    expect(sentences(model)).toEqual(['tags.1: Too long: 1', 'name: A value is required.']);
  });
});

describe('the row of a batch', () => {
  const detail = { detail: 'Key (email)=(b@a.test) already exists.' };
  const second = (error: GraphQLError) => answering([null, error]);

  it.each([
    ['a position in the path of an issue', () => refusing({ validation: { 'entities.1.email': ['A'] } })],
    ["the error's own path", () => second(new GraphQLError('A', { extensions: { field: 'email' } }))],
    ['that path, for a constraint', () => second(new GraphQLError(duplicate('users_email_key')))],
    ["the value in a constraint's detail", () => refusing({ exception: detail }, duplicate('users_email_key'))],
  ])('is told by %s', async (_, server) => {
    const users = [user(), user({ mail: 'b@a.test' })];
    await refusal(User.saveAll(users, ['id'], server()));
    expect(users.map(({ $state }) => $state.issues.map(({ path }) => path))).toEqual([[], ['mail']]);
  });

  it.each([
    ['nothing tells', () => refusing({ field: 'email' })],
    ['the position is out of range', () => refusing({ path: 'entities.2.email' })],
    ['no row has the value', () => refusing(detail, duplicate('users_email_key'))],
  ])('is none if %s', async (_, server) => {
    const users = [user(), user({ mail: 'c@a.test' })];
    const { issues } = await refusal(User.saveAll(users, ['id'], server()));
    expect([issues.map(({ path }) => path), ...users.map(shown)]).toEqual([['mail'], [], []]);
  });
});

describe('the row of a nested write', () => {
  const both = (owner: User) => [owner, ...owner.pets!].map(shown);

  it('is told by a path, through a batch too', async () => {
    const owners = [user({ pets: [{ legs: 4 }] }), user({ pets: [{ legs: 4 }, { legs: 2 ** 40 }] })];
    expect(await refusedWith(User.saveAll(owners, ['id'], answering([])))).toEqual(['pets.1.legs:type']);
    expect(owners.flatMap(both)).toEqual([[], [], [], [], ['legs:type']]);
  });

  it.each([
    ["a constraint's table", () => refusing({}, duplicate('pets_name_key')), [[], ['name:unique']]],
    ["the parent's", () => refusing({}, duplicate('users_name_key')), [['name:unique'], []]],
    ['a field that only one has', () => refusing({ field: 'legs' }), [[], ['legs:invalid']]],
    ['a path from the parent', () => refusing({ issues: [{ path: ['name'] }] }), [['name:invalid'], []]],
    ['nothing, if both have the field', () => refusing({ field: 'name' }), [[], []]],
  ])('is told by %s', async (_, server, expected) => {
    const owner = user({ pets: [{ name: 'Rex' }] });
    await refusal(owner.save(['id'], server()));
    expect(both(owner)).toEqual(expected);
  });
});

describe('LocalQuerier', () => {
  class Seat extends defineModel('Seat', { row: t.int(), place: t.int() }, { identifier: ['row', 'place'] }) {}
  const local = () => ({ scope: new Scope({ queriers: [new LocalQuerier([User, Seat])] }) });

  it('blames the row of a batch that lacks a part of its identifier', async () => {
    const seats = [new Seat({ row: 1, place: 1 }), new Seat({ row: 1 })];
    await refusal(Seat.saveAll(seats, undefined, local()));
    expect(seats.map(shown)).toEqual([[], ['place:required']]);
  });

  it('blames the relation that leads to a missing row', async () => {
    const on = local();
    const owner = user({ pets: [Pet.hydrate({ id: 9 }, on)] });
    await refusal(owner.save(undefined, on));
    expect(sentences(owner)).toEqual(['pets.0: No Pet has this identifier. It may have been deleted.']);
    owner.pets!.pop();
    expect(shown(owner)).toEqual([]);
  });
});
