// @vitest-environment jsdom
import { DefinitionError, defineModel, QuerierError, Scope, t, ValidationError, type Issue } from '@rxrepo/data';
import { useModel } from '@rxrepo/data/react';
import { ProviderQuerier } from '@rxrepo/querier';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { refusal, refusedWith, shown } from './support.js';

class User extends defineModel('User', {
  id: t.int(),
  mail: t.string({ name: 'email' }),
  age: t.int(),
  seen: t.date(),
  address: t.object({ city: t.string(), zip: t.string() }),
}) {}

const refusing = (...paths: string[]) =>
  new QuerierError('Refused.', {
    kind: 'http',
    status: 422,
    issues: paths.map((path) => ({ path, code: 'taken', message: 'Taken.' })),
  });

/** A provider that refuses the address `taken`, always with one error, unless `answer` is replaced. */
function setUp(error: Error = refusing('email')) {
  let ids = 1;
  const answer = vi.fn(async (row: { email?: string }) => {
    await Promise.resolve();
    if (row.email === 'taken') throw error;
    return row;
  });
  const provider = new ProviderQuerier(User, {
    create: async (row) => ({ ...(await answer(row)), id: ++ids }),
    update: (_, row) => answer(row),
    delete: () => Promise.reject(error),
  });
  const on = { scope: new Scope({ queriers: [provider] }) };
  const user = User.hydrate({ id: 1, mail: 'old', age: 30, address: { city: 'Ulm', zip: '1' } }, on);
  return { on, user, answer };
}

describe.each([false, true])("a server's issue with a field (optimistic: %s)", (optimistic) => {
  it.each([
    ['a stored model', (user: User) => user],
    ['a fork', (user: User) => user.fork()],
    ['a new model', () => new User()],
    ['the fork of one', () => new User().fork()],
  ])('shows on %s while the field holds what was sent', async (_, formOf) => {
    const { on, user } = setUp();
    const form = formOf(user);
    form.mail = 'taken';
    const heard: string[][] = [];
    form.changes.subscribe(() => heard.push(shown(form)));
    const error = await refusal(form.save(undefined, { ...on, optimistic }));

    const issues = [{ path: 'mail', code: 'taken', message: 'Taken.', source: 'server' }];
    expect([form.$state.issues, error.issues]).toEqual([issues, issues]);
    expect(heard.at(-1)).toEqual(['mail:taken']);
    expect([form.$state.valid, form.validate()]).toEqual([true, []]);
    if (form !== user) expect(shown(user)).toEqual([]);

    form.age = 31;
    expect(shown(form)).toEqual(['mail:taken']);
    form.mail = 'taken2';
    expect(heard.at(-1)).toEqual([]);
    form.mail = 'taken';
    expect(heard.at(-1)).toEqual(['mail:taken']);
  });

  it('does not show for what was typed during the request', async () => {
    const { on, user, answer } = setUp();
    answer.mockImplementationOnce(() => {
      user.assign({ mail: 'typed', age: 31 });
      return Promise.reject(refusing('email', 'age', ''));
    });
    user.mail = 'taken';
    await refusal(user.save(undefined, { ...on, optimistic }));
    expect(shown(user)).toEqual([]);
    user.assign({ mail: 'taken', age: 30 });
    expect(shown(user)).toEqual(['mail:taken', 'age:taken']);
  });
});

describe('a later save', () => {
  it('is not blocked, and replaces or clears the issues', async () => {
    const { on, user, answer } = setUp();
    user.mail = 'taken';
    await refusal(user.save(undefined, on));
    expect(await refusedWith(user.save(undefined, on))).toEqual(['mail:taken']);
    expect(shown(user)).toEqual(['mail:taken']);

    answer.mockRejectedValueOnce(refusing('age'));
    await refusal(user.save(undefined, on));
    expect(shown(user)).toEqual(['age:taken']);

    answer.mockResolvedValueOnce({});
    await user.save(undefined, on);
    expect([user.mail, shown(user), answer.mock.calls.length]).toEqual(['taken', [], 4]);
  });

  it('leaves them if it is not valid, and lists its own first', async () => {
    const { on, user } = setUp();
    user.mail = 'taken';
    await refusal(user.save(undefined, on));
    user.age = 'x' as never;
    await expect(user.save(undefined, on)).rejects.toMatchObject({ issues: [{ path: 'age' }] });
    expect(shown(user)).toEqual(['age:type', 'mail:taken']);
  });
});

describe('an issue with the model as a whole', () => {
  it.each(['', 'captcha'])('comes from the path "%s", outlasts a refetch and ends with an edit', async (path) => {
    const { on, user } = setUp(refusing(path));
    user.mail = 'taken';
    await refusal(user.save(undefined, on));
    User.hydrate({ id: 1, age: 50 }, on);
    expect(shown(user)).toEqual([':taken']);
    user.age = 51;
    expect(shown(user)).toEqual([]);
    user.age = 50;
    expect(shown(user)).toEqual([]);
  });

  it('comes from a refused delete', async () => {
    const { on, user } = setUp(refusing(''));
    await refusal(user.delete(on));
    expect(shown(user)).toEqual([':taken']);
  });
});

describe.each([false, true])('a row with relations (optimistic: %s)', (optimistic) => {
  class Team extends defineModel('Team', {
    id: t.int(),
    players: t.many<Player>(() => Player, { inverse: 'team' }),
  }) {}
  class Player extends defineModel('Player', {
    id: t.string({ default: () => crypto.randomUUID() }),
    name: t.string(),
    teamId: t.int(),
    team: t.one<Team>(() => Team, { key: 'teamId' }),
  }) {}

  function connect(error: Error, findOne: (shape: object) => object | null = () => null) {
    const players = new ProviderQuerier(Player, { create: () => Promise.reject(error), findOne });
    const teams = new ProviderQuerier(Team, { create: () => ({ id: 7 }) });
    return { scope: new Scope({ queriers: [players, teams] }), optimistic };
  }

  it.each(['parent', 'child'])('keeps its issues though the save of the %s gave it its key', async (root) => {
    const player = new Player({ name: 'Ada' });
    const team = new Team(root === 'parent' ? { players: [player] } : {});
    if (root === 'child') player.team = team;
    await refusal((root === 'parent' ? team : player).save(undefined, connect(refusing('', 'name', 'teamId'))));
    expect([team.id, shown(team), shown(player)]).toEqual([7, [], [':taken', 'name:taken', 'teamId:taken']]);
  });

  it('loses the issue with an empty key when it is given a new parent', async () => {
    const player = new Player();
    await refusal(player.save(undefined, connect(refusing('teamId'))));
    expect(shown(player)).toEqual(['teamId:taken']);
    player.team = new Team();
    expect(shown(player)).toEqual([]);
  });

  it('never shows the refusal of a create that turns out to be stored', async () => {
    const player = new Player({ name: 'Ada' });
    const heard: string[] = [];
    player.changes.subscribe(() => heard.push(...shown(player)));
    await player.save(
      undefined,
      connect(refusing('id'), (shape) => ({ ...shape, name: 'Ada' })),
    );
    expect([player.$state.new, heard]).toEqual([false, []]);
  });
});

describe('a provider', () => {
  it.each([0, 1, 2])('has its issue put on row %i of a batch', async (at) => {
    const users = [0, 1, 2].map((index) => new User({ mail: index === at ? 'taken' : 'free' }));
    await refusal(User.saveAll(users, undefined, setUp().on));
    expect(users.map(shown)).toEqual(users.map((_, index) => (index === at ? ['mail:taken'] : [])));
  });

  it("has a database's text in an issue read for its constraint", async () => {
    const message = 'duplicate key value violates unique constraint "users_email_key"';
    const { on, user } = setUp(
      new QuerierError('No.', { kind: 'graphql', issues: [{ path: '', code: 'x', message }] }),
    );
    user.mail = 'taken';
    await refusal(user.save(undefined, on));
    expect(user.$state.issues).toMatchObject([{ path: 'mail', message: 'This value is already taken.' }]);
  });

  it('has any other error passed on as it is', async () => {
    const error = new Error('duplicate key value violates unique constraint "users_email_key"');
    const { on, user } = setUp(error);
    user.mail = 'taken';
    await expect(user.save(undefined, on)).rejects.toBe(error);
    expect([shown(user), 'issues' in error]).toEqual([[], false]);
  });
});

describe('$report', () => {
  it('adds issues that follow the same rules, each once', async () => {
    const { on, user } = setUp();
    const given: Issue[] = [{ path: 'mail', code: 'blocked', message: 'Blocked.' }];
    user.$report(given);
    user.$report([...given, { path: 'address.zip', message: 'Unknown.' }, { message: 'Try later.' }]);
    expect(shown(user)).toEqual(['mail:blocked', 'address.zip:invalid', ':invalid']);
    expect([user.$state.valid, user.$state.dirty]).toEqual([true, false]);

    user.address!.city = 'Bonn';
    expect(shown(user)).toEqual(['mail:blocked', 'address.zip:invalid']);
    user.address!.zip = '2';
    User.hydrate({ id: 1, mail: 'changed elsewhere' }, on);
    expect(shown(user)).toEqual([]);
    user.revert();
    expect(shown(user)).toEqual(['address.zip:invalid']);
    await user.save(undefined, on);
    expect(shown(user)).toEqual([]);
  });

  it('compares a date by its time', () => {
    const user = new User({ seen: new Date(5) });
    user.$report([{ path: 'seen', message: 'Too early.' }]);
    user.seen!.setTime(6);
    expect(shown(user)).toEqual([]);
    user.seen = new Date(5);
    expect(shown(user)).toEqual(['seen:invalid']);
  });

  it('refuses what is no list of issues with fields, and adds none of it', () => {
    const user = new User();
    // @ts-expect-error -- there is no such field
    const misspelt = () => user.$report([{ message: 'A' }, { path: 'emial', message: 'B' }]);
    expect(misspelt).toThrow(/no field "emial"/);
    for (const wrong of [undefined, { message: 'A' }, [null], [{ path: 'mail' }], [{ path: ['mail'], message: 'A' }]])
      expect(() => user.$report(wrong as never)).toThrow(ValidationError);
    expect(shown(user)).toEqual([]);
  });

  it('reaches a component, as does a refused save', async () => {
    const { on, user } = setUp();
    const Form = () => useModel(user).$state.issues.map(({ message }) => message);
    const host = document.createElement('div');
    const root = createRoot(host);
    onTestFinished(() => root.unmount());
    flushSync(() => root.render(<Form />));
    flushSync(() => user.$report([{ path: 'age', message: 'Too young.' }]));
    expect(host.textContent).toBe('Too young.');
    user.mail = 'taken';
    await refusal(user.save(undefined, on));
    await vi.waitFor(() => expect(host.textContent).toBe('Taken.'));
  });
});

describe('constraints', () => {
  const fields = { id: t.int(), email: t.string() };

  it.each([
    { path: 'emial', message: 'A' },
    { path: 'email' },
    { field: 'email', message: 'A' },
    { path: ['email'], message: 'A' },
    'Taken.',
    null,
  ])('refuses the option %j by its key', (wrong) => {
    const define = () => defineModel('User', fields, { constraints: { users_key: wrong as never } });
    expect(define).toThrow(DefinitionError);
    expect(define).toThrow(/^User: constraints\.users_key /);
  });

  it('refuses an option that is no object, and a static that names no field', () => {
    expect(() => defineModel('User', fields, { constraints: [] as never })).toThrow(DefinitionError);
    class Wrong extends defineModel('User', fields) {
      static constraints = { users_key: { path: 'emial', message: 'A' } };
    }
    expect(() => new Wrong()).toThrow(/constraints\.users_key/);
  });

  it.each([[['a']], ['text'], [null], [() => 1], [{ users_email_key: 'Mine.', email: { max: 5, message: 'Long.' } }]])(
    'leaves a class its own static %j',
    async (own) => {
      class Account extends defineModel('User', fields) {
        static constraints = own;
      }
      const errors = [{ message: 'duplicate key value violates unique constraint "users_email_key"' }];
      const create = () => Promise.reject(new QuerierError('Refused.', { kind: 'graphql', errors }));
      const scope = new Scope({ queriers: [new ProviderQuerier(Account, { create })] });
      const { issues } = await refusal(new Account({ email: 'a' }).save(undefined, { scope }));
      expect([Account.constraints, issues[0]!.message]).toEqual([own, 'This value is already taken.']);
    },
  );
});
