import { NotFoundError, Querier, Scope, ValidationError, defineModel, enumerate, t } from '@rxrepo/data';
import { ProviderQuerier } from '@rxrepo/querier';
import { buildSchema, graphql } from 'graphql';
import { defer, firstValueFrom, map, of, tap, toArray, type Observable } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { Album, Artist, Track, data, ids, models } from './catalogue.js';
import { Server, later, refusal, register, serve } from './support.js';

class User extends defineModel('User', {
  id: t.int(),
  name: t.string(),
  role: t.string({ default: 'guest' }),
  age: t.int(),
}) {}
const users = { User: [{ id: 1, name: 'a', role: 'admin', age: 30 }] };

describe('an operation', () => {
  it('is cold, runs for each subscription and once for all awaits, even after pipe', async () => {
    const server = serve([User], users);
    const total = User.findAll().pipe(map(({ total }) => total));
    await Promise.resolve();
    expect(server.log).toHaveLength(0);
    expect([await total, await total, server.log.length]).toEqual([1, 1, 1]);
    expect([await firstValueFrom(total.pipe(toArray())), server.log.length]).toEqual([[1], 2]);
  });

  it('sends every failure through the Observable', async () => {
    const server = serve([User], users);
    const calls = [
      User.findAll({ where: { nmae: 'a' } } as never),
      User.findAll({}, ['nmae'] as never),
      User.findOne({}),
      User.findOne({ name: undefined }),
      User.findOne({ nmae: 'a' } as never),
      User.findOne({ id: '1x' as never }),
      User.saveOne({ name: 'a' } as never),
      User.saveAll(undefined as never),
      User.deleteOne(undefined as never),
      new User().find(),
    ];
    for (const call of calls) await expect(call).rejects.toThrow(ValidationError);
    expect(server.log).toEqual([]);
  });
});

describe('save', () => {
  it('sends the set fields, then the changed ones, then nothing, or all on request', async () => {
    const server = serve([User]);
    const user = new User({ name: '', age: null });
    expect(await User.saveOne(user)).toBe(user);
    user.age = 0;
    await user.save();
    await user.save();
    await user.save(undefined, { full: true });
    expect(server.sent).toEqual([
      { name: '', role: 'guest', age: null },
      { id: 1, age: 0 },
      { id: 1, name: '', role: 'guest', age: 0 },
    ]);
  });

  it('leaves a blank identifier to the server, and drops one that is typed during the create', async () => {
    const server = serve([User], users);
    const user = new User({ id: '' as never });
    const saving = user.save().then();
    user.id = 1;
    await saving;
    user.name = 'b';
    await user.save();
    expect(server.sent).toEqual([{ role: 'guest' }, { id: 2, name: 'b' }]);
  });

  it('takes new, changed and clean models in one batch', async () => {
    const server = serve([User], users);
    const batch = [new User({ name: 'b' }), User.hydrate({ id: 1 }), User.hydrate({ id: 7 })];
    batch[1]!.age = 31;
    const saved = await User.saveAll(batch, ['name']);
    expect(saved.map((user) => batch.indexOf(user))).toEqual([0, 1, 2]);
    expect([ids(saved), batch[1]!.name, server.sent.length]).toEqual([[2, 1, 7], 'a', 1]);
    expect(await User.saveAll([])).toEqual([]);
  });

  it('is a NotFoundError for a row that is not there, as is delete', async () => {
    serve([User], users);
    const ghost = User.hydrate({ id: 9 });
    ghost.name = 'x';
    await expect(ghost.save()).rejects.toThrow(NotFoundError);
    expect(ghost.$state.dirty).toBe(true);
    await expect(ghost.delete()).rejects.toThrow(NotFoundError);
    expect([await User.deleteOne(9), await User.deleteAll([1, 9])]).toEqual([false, false]);
  });

  it("takes a provider's result as the data, and hands its error to the caller", async () => {
    const error = new Error('no');
    const create = (row: any) => ({ ...row, id: 5, name: 'A', age: 1 });
    register(new ProviderQuerier(User, { create, update: () => Promise.reject(error), delete: () => of(true) }));
    const user = await new User({ name: 'a' }).save();
    expect(user.serialize()).toEqual({ id: 5, name: 'A', role: 'guest', age: 1 });
    user.age = 2;
    await expect(user.save()).rejects.toBe(error);
    expect([user.age, user.$state.error]).toEqual([2, error]);
    expect((await user.delete()).$state.deleted).toBe(true);
  });
});

describe('find', () => {
  it('matches by the set fields, drops the defaults and joins the record', async () => {
    const server = serve([User], users);
    const user = new User({ name: 'a' });
    expect(await user.find(['age'])).toBe(user);
    expect(server.log[0]!.variables).toEqual({ entity: { name: 'a' } });
    expect(user.serialize()).toEqual({ id: 1, name: 'a', age: 30 });
    expect(user.$state).toMatchObject({ new: false, dirty: false, found: true, loaded: true });
    expect(User.peek(1)).toBe(user);
  });

  it('matches by the identifier alone, keeps other values as edits, and forks a known row', async () => {
    serve([User], users);
    const known = await User.findOne({ id: 1 });
    const user = await new User({ id: 1, age: 31 }).find();
    expect([user.role, user.$state.changed, known!.age]).toEqual(['admin', ['age'], 30]);
    await user.save();
    expect([known!.age, User.peek(1) === known]).toEqual([31, true]);
  });

  it('takes a shape, and keeps the model as it is without a match', async () => {
    serve([User], users);
    const user = await new User({ name: 'nobody' }).find();
    expect([user.$state.found, user.$state.new, user.role]).toEqual([false, true, 'guest']);
    expect(await User.findOne({ name: 'nobody' })).toBeNull();
    expect((await new User().find(undefined, { age: 30 })).id).toBe(1);
  });
});

describe('delete', () => {
  it('clears and completes every instance, leaves relations and frees the identifier', async () => {
    serve(models, data());
    const album = (await Album.findOne({ id: 1 }, [{ tracks: ['name'] }]))!;
    const track: Track = album.tracks[0]!;
    const last = [track, track.fork()].map(({ changes }) => firstValueFrom(changes.pipe(toArray())));
    const seen = later(album.changes, ({ tracks }) => ids(tracks));
    expect(await Track.deleteOne('1')).toBe(true);
    for (const emissions of await Promise.all(last)) expect(emissions.at(-1)!.serialize()).toBeUndefined();
    expect([seen, Track.peek(1), album.$state.dirty]).toEqual([[[2]], undefined, false]);
    expect(await new Track({ id: 1, name: 'Again' }).save()).toBe(Track.peek(1));
  });

  it('only marks when local, until revert or save', async () => {
    const server = serve([User], users);
    const user = User.hydrate(users.User[0]!);
    void user.delete({ local: true });
    expect(user.$state.marked).toBe(true);
    await user.revert().then(() => user.save());
    expect([user.$state.marked, server.log]).toEqual([false, []]);
    void user.delete({ local: true });
    await User.saveAll([user, new User()]);
    expect([user.$state.deleted, ids((await User.findAll()).result)]).toEqual([true, [2]]);
  });
});

describe('commit', () => {
  it('gives the data of an operation, or enters it under the edits of a model', async () => {
    const server = serve([User], users);
    const operation = '# first\nfragment F on User { name age } query { me: getUser(entity: { id: 1 }) { ...F } }';
    expect(await User.commit(operation)).toEqual({ me: { name: 'a', age: 30 } });
    const user = User.hydrate({ id: 1 });
    user.age = 31;
    expect(await user.commit(operation, {}, ({ me }) => me)).toBe(user);
    expect([user.name, user.age, user.$state.initial.age]).toEqual(['a', 31, 30]);
    expect(server.log[0]!.operation).toBe(operation);
  });

  it('can be overridden to see all traffic, in the scope of the call', async () => {
    const seen = vi.fn();
    class Logged extends User {
      static override commit(operation: string, variables?: Querier.Variables) {
        return super.commit(operation, variables).pipe(tap(seen));
      }
    }
    const server = new Server([Logged], users);
    const options = { scope: new Scope({ queriers: [server] }) };
    const user = (await Logged.findOne({ id: 1 }, undefined, options))!;
    user.age = 1;
    await user.save();
    await user.commit('{ __typename }');
    await user.delete();
    expect([seen.mock.calls.length, server.log.length]).toEqual([4, 4]);
  });
});

class Stub extends Querier {
  readonly types: Set<Querier.Type>;
  constructor(
    readonly priority: () => number,
    readonly commit: (operation: string, variables?: Querier.Variables) => Observable<unknown>,
    ...types: Querier.Type[]
  ) {
    super();
    this.types = new Set(types);
  }
}

it('picks the querier with the type and the highest priority, the later of equals', async () => {
  const stub = (name: string, priority: number, type: Querier.Type) =>
    new Stub(
      () => priority,
      () => of(name),
      type,
    );
  register(stub('declines', -Infinity, 'subscription'));
  register(stub('first', -1, 'query'));
  register(stub('low', -2, 'query'));
  register(stub('writer', 5, 'mutation'));
  const undo = Querier.register(stub('later', -1, 'query'));
  expect([await User.commit('{ a }'), await User.commit('mutation { a }')]).toEqual(['later', 'writer']);
  undo();
  expect(await User.commit('{ a }')).toBe('first');
  await expect(User.commit('subscription { a }')).rejects.toThrow(ReferenceError);
  await expect(User.commit('subscription { a }')).rejects.toThrow(/subscription for User/);
});

it('passes field arguments to the server, and keeps what they load off the record', async () => {
  const schema = buildSchema(`
    enum Order { ASC DESC }
    input ArtistInput { id: Int }
    type Album { id: Int, title: String }
    type Artist { id: Int, name: String, albums(first: Int, order: Order, like: String): [Album] }
    type Query { getArtist(entity: ArtistInput): Artist }`);
  const albums = vi.fn(({ first }) => data().Album.slice(0, first ?? 2));
  const rootValue = { getArtist: { id: 1, name: 'Queen', albums } };
  const run = (source: string, variableValues?: Querier.Variables) =>
    defer(() => graphql({ schema, source, rootValue, variableValues })).pipe(map(({ data }) => data));
  register(new Stub(() => 0, run, 'query'));

  const whole = (await Artist.findOne({ id: 1 }, [{ albums: ['title'] }]))!;
  const args = { first: 1, order: enumerate({ DESC: 'DESC' }).DESC, like: '"){id} \\ \n' };
  const part = (await Artist.findOne({ id: 1 }, [
    'name',
    { albums: () => ({ albums: ['title'] as const, ...args }) },
  ]))!;
  expect(albums.mock.lastCall![0]).toEqual({ ...args, order: 'DESC' });
  expect([ids(part.albums), ids(whole.albums), whole.name, part.$state.dirty]).toEqual([[1], [1, 2], 'Queen', false]);
  expect(refusal(() => part.albums.pop())).toEqual(['albums:type']);
  expect(ids(part.albums)).toEqual([1]);
});
