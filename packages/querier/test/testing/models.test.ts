import { DefinitionError, QuerierError, Scope, UnsupportedError, defineModel, t, type Model } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { conformance } from '@rxrepo/querier/testing';
import { describe, expect, it } from 'vitest';
import { hasuraEngine } from '../hasura/server.js';
import { Club, Player, data, models } from './models.js';
import { run } from './run.js';

const short = /^(?!.*: long: )/;

class Money {
  constructor(readonly cents: number) {}
}

const money = t.custom({
  serialize: ({ cents }: Money) => cents,
  deserialize: (cents) => new Money(cents),
  scalar: 'Int',
});

class Label extends defineModel('Label', { uuid: t.string({ scalar: 'UUID' }), text: t.string({ required: true }) }) {}

class Writer extends defineModel('Writer', {
  id: t.string({ scalar: 'ID' }),
  email: t.string({ required: true, readonly: true, rules: { email: (text) => text.includes('@') } }),
}) {}

class Post extends defineModel('Post', {
  id: t.string({ default: () => crypto.randomUUID() }),
  title: t.string({ required: true, transform: (text) => text.trim() }),
  stars: t.int({ rules: { range: (stars) => stars >= 1 && stars <= 5 } }),
  fee: money,
  place: t.object({ street: t.string(), floor: t.int() }),
  open: t.boolean({ transient: true }),
  writer: t.one(() => Writer, { required: true }),
  labels: t.many(() => Label),
}) {}

async function contents(querier: any, list: readonly Model.Type[]) {
  const scope = new Scope({ queriers: [querier] });
  return Promise.all(
    list.map(async (model: any) => JSON.stringify((await model.findAll({}, undefined, { scope })).result)),
  );
}

describe('the rows that the suite makes', () => {
  it('fit required links, links without a key, lists without a join model, rules and custom types', async () => {
    const querier = new LocalQuerier([Post]);
    const values = { Post: { fee: (n: number) => new Money(n + 1) } };
    const { failed, passed, skipped } = await run({ models: [Post, Writer], querier, values });
    expect(failed).toEqual({});
    expect(Object.keys(passed)).toEqual(
      expect.arrayContaining([
        'Post: create: stores fee',
        'Post: update: place alone',
        'Post: update: stars alone',
        'Post: link: writer: move to another target',
        'Post: link: labels: remove a member, and one that another client added stays',
        'Post: long: labels in a list',
      ]),
    );
    expect(skipped['Writer: update: email alone']).toMatch(/read-only/i);
    expect(await contents(querier, [Post, Writer, Label])).toEqual(['[]', '[]', '[]']);
  });

  it('leave out a field for which it knows no value, and it says so', async () => {
    const { skipped, passed } = await run({ models: [Post], querier: new LocalQuerier([Post]) }, /create: stores/);
    expect(skipped).toEqual({ 'Post: create: stores fee': expect.stringMatching(/no value for Post\.fee.*`values`/) });
    expect(passed).toHaveProperty(['Post: create: stores title']);
  });

  it('meet constraints that the model does not show', async () => {
    const Part = defineModel(
      'Part',
      { code: t.string(), serial: t.int(), name: t.string(), grade: t.int() },
      { identifier: 'code' },
    );
    const old = [7, 8, 9, 10, 11].map((serial) => ({ code: `old${serial}`, serial, name: 'x', grade: 1 }));
    const querier = hasuraEngine([Part], { Part: old });
    querier.before = ({ operation, variables }) => {
      const rows = Object.values(variables).flat();
      const serials = querier.database.rows(Part).map(({ serial }) => serial);
      const broken = (row: any) => serials.includes(row.serial) || row.name === null || row.grade > 3;
      const lacking = (row: any) => operation.includes('insert_Part') && !(row.code && row.name);
      const refused = rows.some((row) => (row._set ? broken(row._set) : lacking(row) || broken(row)));
      if (refused) throw new QuerierError('Constraint violated.', { kind: 'graphql' });
    };
    const guessed = await run({ models: [Part], querier }, /create|name to null|clean up/);
    expect(guessed.failed).toEqual({ 'Part: create: stores grade': expect.stringMatching(/`values`\. Constraint/) });
    expect(guessed.skipped).toEqual({ 'Part: update: name to null': expect.stringMatching(/changed nothing/) });

    const given = await run({ models: [Part], querier, values: { Part: { grade: (n) => (n % 3) + 1 } } }, short);
    expect(given.failed).toEqual({});
    expect(given.passed).toHaveProperty(['Part: update: grade alone']);
  });

  it('may be the only values that the server compares a field with', async () => {
    const Visit = defineModel('Visit', { id: t.int(), when: t.string() });
    const querier = hasuraEngine([Visit], {});
    querier.before = ({ variables }) => {
      if (JSON.stringify(variables).includes('""')) throw new QuerierError('Not a date.', { kind: 'graphql' });
    };
    const [name, only] = ['Visit: filter: when eq ""', /when eq ""/];
    const values = { Visit: { when: (n: number) => `${2000 + n}-01-01` } };
    expect((await run({ models: [Visit], querier }, only)).failed).toEqual({ [name]: 'Not a date.' });
    expect((await run({ models: [Visit], querier, values }, only)).skipped).toEqual({
      [name]: '"" is no value of when. Not a date.',
    });
  });

  it('are the only ones that it updates or deletes', async () => {
    const querier = hasuraEngine(models, data);
    const before = models.map((model) => querier.database.rows(model));
    expect((await run({ models, querier }, /update|link|delete|live|clean up/)).failed).toEqual({});
    // The database replaces a row's object whenever it writes the row.
    for (const [index, model] of models.entries()) {
      expect(querier.database.rows(model).map((row) => before[index]!.indexOf(row))).toEqual([
        ...before[index]!.keys(),
      ]);
    }
  });

  it('are none for a read-only model, whose own rows it reads', async () => {
    const querier = hasuraEngine(models, data);
    const { failed, passed, skipped } = await run({ models: [Player], querier, readOnly: [Player, Club] });
    expect([failed, querier.only('mutation')]).toEqual([{}, []]);
    expect(passed).toHaveProperty(['Player: filter: goals ne']);
    expect(skipped['Player: create: one row']).toMatch(/readOnly/);
  });

  it('stay, and are counted, where the server cannot delete', async () => {
    const querier = hasuraEngine(models, data);
    const refuse = () => {
      throw new UnsupportedError('No deletes.');
    };
    Object.assign(querier, { dialect: { ...querier.dialect, delete: refuse } });
    const { failed, unsupported } = await run({ models: [Club], querier }, /create: one row|clean up/);
    expect([failed, Object.values(unsupported)]).toEqual([{}, ['Rows could not be deleted: 2 of Club. No deletes.']]);
  });
});

describe('conformance', () => {
  it('sends nothing until a case runs, and names each case once', () => {
    const querier = hasuraEngine(models, data);
    const names = conformance({ models, querier }).map(({ name }) => name);
    expect([querier.sent, new Set(names).size]).toEqual([[], names.length]);
  });

  it('runs cases that start together in turn, and again after the clean-up', async () => {
    const cases = conformance({ models: [Club], querier: hasuraEngine(models, data) });
    const some = cases.filter(({ name }) => /create|delete|clean up/.test(name));
    const outcomes = await Promise.all([...some, ...some].map(({ run }) => run()));
    expect(new Set(outcomes.map(({ status }) => status))).toEqual(new Set(['passed']));
  });

  it.each<[object, RegExp]>([
    [{ models: { Club } }, /`models` must be a list/],
    [{ models: [] }, /no model with an identifier/],
    [{ readOnly: ['Club'] }, /`readOnly` must be a list/],
    [{ querier: 'http://127.0.0.1/graphql' }, /`querier` must be a Querier/],
    [{ values: { Team: {} } }, /`values.Team` names no model/],
    [{ values: { Club: { title: () => 'x' } } }, /`values.Club.title` names no stored field/],
    [{ values: { Club: { name: 'x' } } }, /`values.Club.name` must be a function/],
  ])('refuses the options %j', (options, message) => {
    const call = () => conformance({ models, querier: new LocalQuerier(models), ...options });
    expect(call).toThrow(DefinitionError);
    expect(call).toThrow(message);
  });
});
