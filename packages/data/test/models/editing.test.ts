import { RepoError, defineModel, t } from '@rxrepo/data';
import { BehaviorSubject, config, from, isObservable, type Observable } from 'rxjs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Album, data, models } from './catalogue.js';
import { later, refusal, serve, stored } from './support.js';

const Address = defineModel('Address', { city: t.string(), zip: t.int() });
class User extends defineModel('User', {
  id: t.int(),
  name: t.string(),
  role: t.string({ default: 'guest' }),
  code: t.string({ readonly: true }),
  tags: t.array(t.string()),
  size: t.object({ w: t.int(), h: t.int() }),
  address: t.one(() => Address),
  meta: t.json(),
  open: t.boolean({ transient: true }),
}) {}

const address = { city: 'Oslo', zip: 1 };
const row = { id: 1, name: 'a', role: 'admin', code: 'c', tags: ['x'], size: { w: 1, h: 2 }, address, meta: { a: 1 } };

async function loaded() {
  const server = serve([User], { User: [row] });
  return { server, user: (await User.findOne({ id: 1 }))! as User };
}

describe('merging', () => {
  const parts = [
    { name: 'b', tags: ['y', 'z'], size: { w: 5 }, address: { city: 'Bergen', zip: 9 }, meta: { b: 2 } },
    { name: undefined, tags: ['w'], size: { h: 6 }, address: { zip: 1 } },
  ];
  const merged = { name: 'b', tags: ['w'], size: { w: 5, h: 6 }, address: { city: 'Bergen', zip: 1 }, meta: { b: 2 } };

  it('goes deep in the constructor, but replaces arrays and JSON', () => {
    expect(new User(...parts, undefined).serialize()).toEqual({ ...merged, role: 'guest' });
  });

  it('acts at once in assign, emits once and gives the instance', async () => {
    const user = stored(User, row);
    const seen = later(user.changes, (model) => model.serialize());
    const result = user.assign(...parts);
    expect(seen).toEqual([{ ...row, ...merged }]);
    expect(isObservable(result)).toBe(true);
    expect(await result).toBe(user);
  });

  it('finds no change in what the model serialised', () => {
    const Line = defineModel('Line', { text: t.string(), seen: t.date({ generated: true }) });
    const Page = defineModel('Page', { id: t.int(), lines: t.many(() => Line) });
    const page = stored(Page, { id: 1, lines: [{ text: 'a', seen: 0 }] });
    void page.assign(page.serialize());
    expect(page.$state.dirty).toBe(false);
  });

  it('nulls in replace the writable, loaded fields that the shape lacks', () => {
    const user = stored(User, { ...row, meta: undefined });
    const seen = later(user.changes);
    void user.replace({ name: 'b', size: { w: 3 } });
    expect(user.serializeDiff()).toEqual({ id: 1, name: 'b', role: null, tags: null, size: { w: 3 }, address: null });
    expect([user.code, user.meta, seen.length]).toEqual(['c', undefined, 1]);
  });
});

it('clears fields on one instance, which is no edit, until they are loaded again', async () => {
  const { server, user } = await loaded();
  const form = user.fork();
  form.name = 'b';
  const seen = later(form.changes);
  void form.clear(['name', 'tags']);
  expect([form.name, form.tags, form.$state.dirty, seen.length]).toEqual([undefined, undefined, false, 1]);
  await form.clear().then(() => form.save());
  expect([form.serialize(), user.serialize(), server.sent]).toEqual([undefined, row, []]);
  expect((await form.find()).serialize()).toEqual(row);
});

it('reverts some fields or all, a new model to its defaults', () => {
  const user = stored(User, row);
  void user.assign({ name: 'b', role: null, open: true });
  void user.revert(['name']);
  expect(user.$state.changed).toEqual(['role']);
  void user.revert();
  expect([user.serialize(), user.open]).toEqual([row, true]);
  const fresh = new User({ name: 'b', role: 'admin' });
  void fresh.revert();
  expect(fresh.serialize()).toEqual({ role: 'guest' });
  expect(refusal(() => user.revert(['nmae' as never]))).toEqual(['nmae:strict']);
});

it('takes edits as stored in patch, for every instance, without I/O', async () => {
  const { server, user } = await loaded();
  const form = user.fork();
  void form.assign({ name: 'b', size: { w: 7 } });
  expect(form.patch()).toEqual({ id: 1, name: 'b', size: { w: 7, h: 2 } });
  await form.revert().then(() => form.save());
  expect([form.name, user.name, user.$state.initial.name, server.sent]).toEqual(['b', 'b', 'b', []]);
  const fresh = new User({ id: 5 });
  fresh.resetDiff();
  expect(fresh.$state).toMatchObject({ new: false, dirty: false });
});

describe('changes', () => {
  it('is a BehaviorSubject that is silent on equal values', () => {
    const user = stored(User, row);
    expect(user.changes).toBeInstanceOf(BehaviorSubject);
    expect(user.changes.value).toBe(user);
    const seen = later(from(user), ({ name }) => name);
    void user.assign(row);
    user.tags = ['x'];
    user.size!.w = '1' as never;
    user.name = 'b';
    expect(seen).toEqual(['b']);
  });

  it('emits once per reply, after all of it is applied', async () => {
    const server = serve(models, data());
    const album = (await Album.findOne({ id: 1 }, ['title', { artist: ['name'] }]))!;
    const seen = later(album.changes, ({ title, artist }) => [title, artist!.name]);
    const theirs = Album.hydrate({ id: 1 }, server.other());
    await theirs.assign({ title: 'New', artistId: 2 }).then(() => theirs.save());
    await Album.findAll({}, ['title', { artist: ['name'] }]);
    await Album.findAll({}, ['title', { artist: ['name'] }]);
    expect(seen).toEqual([['New', 'Nina']]);
  });

  it('is not disturbed by a subscriber that writes or throws', async () => {
    const reported = (config.onUnhandledError = vi.fn());
    onTestFinished(() => void (config.onUnhandledError = null));
    const user = stored(User, row);
    user.changes.subscribe(({ name }) => name === 'b' && expect.unreachable());
    user.changes.subscribe(({ name }) => (user.role = name));
    const seen = later(user.changes, ({ role }) => role);
    user.name = 'b';
    user.name = 'c';
    expect([...new Set(seen)]).toEqual(['b', 'c']);
    await vi.waitFor(() => expect(reported).toHaveBeenCalled());
  });
});

it('watches a graph, and follows it to other models', async () => {
  serve(models, data());
  const { result } = await Album.findAll({}, ['title', { artist: ['name'] }]);
  const [album, queen, nina] = [result[0]!, result[0]!.artist!, result[2]!.artist!];
  const seen = later(album.watch([{ artist: ['name'] }]), ({ artist }) => artist!.name);
  album.title = 'Not watched';
  queen.name = 'Q';
  album.artist = nina;
  queen.name = 'Not linked';
  nina.name = 'N';
  expect(seen).toEqual(['Q', 'Nina', 'N']);
});

it('tells $events of each field, load, save, revert and delete', async () => {
  const { user } = await loaded();
  const events = later(user.$events);
  user.name = 'b';
  user.tags!.push('y');
  expect(events.splice(0)).toEqual([
    { type: 'change', field: 'name', value: 'b', previous: 'a' },
    { type: 'change', field: 'tags', value: ['x', 'y'], previous: ['x'] },
  ]);
  void user.revert(['name']);
  await user.save();
  await user.find();
  await user.delete();
  expect(events.map(({ type }) => type)).toEqual(['change', 'revert', 'save', 'load', 'delete']);
});

it('shows the life of a row in $state', async () => {
  const server = serve([User]);
  const user = new User({ name: 'a' });
  const { uid } = user.$state;
  const flags = 'new dirty loading loaded saving creating updating deleting marked deleted'.split(' ');
  const seen = later(user.changes, ({ $state }: any) => flags.filter((flag) => $state[flag]).join(' '));
  await user.save();
  expect(user.$state).toMatchObject({ uid, id: 1, found: true, initial: { id: 1, name: 'a' }, error: undefined });
  user.name = 'b';
  await user.save();
  await user.find();
  void user.delete({ local: true });
  await user.save();
  expect(seen).toEqual([
    ...['new dirty saving creating', 'loaded', 'dirty loaded', 'dirty loaded saving updating', 'loaded'],
    ...['loading loaded', 'loaded', 'loaded marked', 'loaded deleting marked', 'deleted'],
  ]);
  expect(server.sent).toHaveLength(3);
  expect(new Set([uid, new User().$state.uid, user.fork().$state.uid]).size).toBe(3);
  expect(() => Object.assign(user.$state, { dirty: true })).toThrow(TypeError);
});

describe('a fork', () => {
  it('keeps its edits private until they are saved, and follows the record elsewhere', async () => {
    const { server, user } = await loaded();
    user.tags!.push('unsaved');
    const [first, second] = [user.fork(), user.fork()];
    first.name = 'first';
    second.role = 'second';
    expect([user.name, second.name, first.tags]).toEqual(['a', 'a', ['x']]);
    await first.save();
    expect([user.name, second.name, second.$state.changed]).toEqual(['first', 'first', ['role']]);
    await second.save();
    expect(server.sent.map(Object.keys).join(' ')).toBe('id,name id,role');
    expect([User.peek(1), user.$state.changed]).toEqual([user, ['tags']]);
  });

  it('of a new model creates one row for both', async () => {
    const server = serve([User]);
    const user = new User({ name: 'a', address });
    const form = user.fork();
    form.address!.zip = 2;
    expect(user.address!.zip).toBe(1);
    await Promise.all([form.save(), user.save()]);
    expect([server.sent.length, user.id, user.address!.zip, user.$state.dirty]).toEqual([1, 1, 2, false]);
  });
});

it('completes and detaches a disposed instance', async () => {
  const { user } = await loaded();
  const complete = vi.fn();
  for (const stream of [user.changes, user.$events, user.watch()] as Observable<unknown>[])
    stream.subscribe({ complete });
  user.dispose();
  expect([complete.mock.calls.length, user.$state.disposed]).toEqual([3, true]);
  const successor = (await User.findOne({ id: 1 }))!;
  await successor.assign({ name: 'b' }).then(() => successor.save());
  expect(user.name).toBe('a');
  await expect(user.save()).rejects.toThrow(RepoError);
});
