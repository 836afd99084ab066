import { defineModel, Scope, t } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { postgraphile } from '@rxrepo/querier/postgraphile';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { embedded, type Database } from '../postgraphile/databases.js';
import { serve, type Server } from '../postgraphile/servers.js';
import { refusal, refusedWith, shown } from './support.js';

const tables = `
  create schema club;
  set search_path = club;
  create table teams (id serial primary key, name text unique, parent_id int references teams);
  create table people (
    id serial primary key, name text unique, email text unique, backup_email text unique,
    first_name text not null default '', age int check (age > 0), team_id int references teams, shirt int,
    handle text constraint one_handle unique, badge text constraint people_badge_unique unique,
    unique (team_id, shirt)
  );
  create table audits (email text unique);
  create function audit() returns trigger language plpgsql as $$ begin
    insert into club.audits values (new.email); return new;
  end $$;
  create trigger audit after insert on people for each row execute function audit();
  create table international_tournament_registration_confirmations (
    id serial primary key, confirmation_reference_number_of_the_federation text unique, confirmation_note text
  );
`;

const rows = `
  set search_path = club;
  truncate teams, people, audits, international_tournament_registration_confirmations restart identity;
  insert into teams (name, parent_id) values ('Reds', null), ('Juniors', 1);
  insert into people (name, email, backup_email, team_id, shirt, handle, badge)
    values ('Ada', 'ada@a.test', 'ada@b.test', 2, 7, 'ada', 'gold'), ('Bo', 'bo@a.test', null, null, null, null, null);
  insert into audits values ('left@a.test');
  insert into international_tournament_registration_confirmations values (9, 'X1');
`;

class Team extends defineModel('Team', {
  id: t.int(),
  name: t.string(),
  parentId: t.int(),
  people: t.many<Person>(() => Person, { inverse: 'team' }),
}) {}

class Person extends defineModel(
  'Person',
  {
    id: t.int(),
    name: t.string(),
    mail: t.string({ name: 'email' }),
    backupEmail: t.string(),
    firstName: t.string(),
    age: t.int(),
    teamId: t.int(),
    team: t.one<Team>(() => Team, { key: 'teamId' }),
    shirt: t.int(),
    handle: t.string(),
    badge: t.string(),
  },
  { constraints: { one_handle: { path: 'handle', message: 'Pick another handle.' } } },
) {}

const Confirmation = defineModel('InternationalTournamentRegistrationConfirmation', {
  id: t.int(),
  reference: t.string({ name: 'confirmationReferenceNumberOfTheFederation' }),
  confirmationNote: t.string(),
});

let database: Database;
beforeAll(async () => {
  database = await embedded();
  await database.pool.query(tables);
}, 180_000);
beforeEach(() => database.pool.query(rows));
afterAll(() => database?.close());

function using(version: 4 | 5, unmasked: boolean) {
  let server: Server;
  beforeAll(async () => {
    server = await serve(database.pool, { version, schema: 'club', unmasked });
  }, 180_000);
  afterAll(() => server?.close());
  return () => ({
    scope: new Scope({ queriers: [new HttpQuerier(server.url, { dialect: postgraphile({ version }) })] }),
  });
}

describe.each([
  ['4', 4, false],
  ['4 with extendedErrors', 4, true],
  ['5, unmasked', 5, true],
] as const)('PostGraphile %s', (_, version, unmasked) => {
  const connect = using(version, unmasked);

  it.each([
    [{ mail: 'ada@a.test' }, 'mail:unique'],
    [{ backupEmail: 'ada@b.test' }, 'backupEmail:unique'],
    [{ badge: 'gold' }, 'badge:unique'],
    [{ handle: 'ada' }, 'handle:unique'],
    [{ firstName: null }, 'firstName:required'],
    [{ age: -1 }, 'age:invalid'],
    [{ teamId: 99 }, 'teamId:reference'],
    [{ age: 2 ** 40 }, 'age:type'],
  ])('puts the refusal of %j on its field, in a create and in an update', async (shape, issue) => {
    const on = connect();
    const stored = Person.hydrate({ id: 2 }, on);
    stored.assign(shape);
    for (const person of [new Person(shape), stored]) {
      const error = await refusal(person.save(['id'], on));
      expect(shown(person)).toEqual([issue]);
      expect(error.issues).toEqual(person.$state.issues);
      expect(error.issues[0]).toMatchObject({
        source: 'server',
        message: expect.not.stringMatching(/violates|people/),
      });
      expect(person.$state.valid).toBe(true);
    }
  });

  it('names the identifier for a primary key, and takes a declared message', async () => {
    const [twin, other] = [new Person({ id: 1 }), new Person({ handle: 'ada', name: 'Cy' })];
    twin.name = 'Twin';
    await refusal(Person.saveAll([twin, other], ['id'], connect()));
    expect(shown(twin)).toEqual(['id:unique']);
    expect(other.$state.issues[0]!.message).toBe('Pick another handle.');
  });

  it('reads a name that PostgreSQL cut to 63 bytes', async () => {
    const confirmation = new Confirmation({ reference: 'X1' });
    const error = await refusal(confirmation.save(['id'], connect()));
    expect(/"(\w+)"/.exec(error.errors![0]!.message)![1]).toHaveLength(63);
    expect(shown(confirmation)).toEqual(['reference:unique']);
  });

  it.each([
    ['two columns', { teamId: 2, shirt: 7 }],
    ['the table that a trigger writes', { mail: 'left@a.test' }],
  ])('gives no issue for a constraint on %s', async (_, shape) => {
    const person = new Person(shape);
    expect(await refusedWith(person.save(['id'], connect()))).toEqual([]);
    expect(shown(person)).toEqual([]);
  });

  it('gives each row of a batch its own issue', async () => {
    const on = connect();
    const gone = Person.hydrate({ id: 404 }, on);
    gone.age = 3;
    const people = [gone, ...[{ age: -1 }, { age: 5 }, { mail: 'bo@a.test', age: 6 }].map((each) => new Person(each))];
    expect(await refusedWith(Person.saveAll(people, ['id'], on))).toEqual(['age:invalid', 'mail:unique']);
    expect(people.map(shown)).toEqual([[], ['age:invalid'], [], ['mail:unique']]);
  });

  it('blames only the row whose variable was refused', async () => {
    const people = [new Person({ age: 1 }), new Person({ age: 2 ** 40 }), new Person({ age: 2 })];
    await refusal(Person.saveAll(people, ['id'], connect()));
    expect(people.map(shown)).toEqual([[], ['age:type'], []]);
  });

  it('blames the child of a cascade, and gives the error the way to it', async () => {
    const team = new Team({ name: 'Blues', people: [{ name: 'Cy' }, { name: 'Ada' }] });
    expect(await refusedWith(team.save(['id'], connect()))).toEqual(['people.1.name:unique']);
    expect([team, ...team.people!].map(shown)).toEqual([[], [], ['name:unique']]);
  });

  it('gives a delete that a foreign key holds back an issue of the model, also in a table that refers to itself', async () => {
    const on = connect();
    const team = Team.hydrate({ id: 1, name: 'Reds', parentId: null }, on);
    expect(await refusedWith(team.delete(on))).toEqual([':referenced']);
    expect(shown(team)).toEqual([':referenced']);
    team.name = 'Old Reds';
    expect(shown(team)).toEqual([]);
  });
});

describe('PostGraphile 5 as it comes', () => {
  const connect = using(5, false);

  it('masks the error, which gives no issue', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    onTestFinished(() => log.mockRestore());
    const person = new Person({ mail: 'ada@a.test' });
    expect(await refusedWith(person.save(['id'], connect()))).toEqual([]);
    expect(shown(person)).toEqual([]);
  });
});
