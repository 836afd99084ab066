import { Scope, UnsupportedError, ValidationError, defineModel, t } from '@rxrepo/data';
import { ProviderQuerier } from '@rxrepo/querier';
import { describe, expect, it } from 'vitest';
import { Album, Artist, Track, backEnd, ids } from './catalogue.js';
import { later, refusal, register, serve } from './support.js';

describe.each(['nested', 'flat'] as const)('on a %s dialect', (dialect) => {
  async function open() {
    const { queriers, ...rest } = backEnd(dialect);
    queriers.forEach(register);
    const graph = ['title', 'artistId', { artist: ['name', { albums: [] }] }, { tracks: ['name', 'albumId'] }] as const;
    const [jazz, game, blues] = (await Album.findAll({}, graph)).result as Album[] as [Album, Album, Album];
    return { ...rest, queriers, jazz, game, blues, queen: jazz.artist!, nina: blues.artist! };
  }

  it('keeps a one and its key in step', async () => {
    const { jazz, queen, nina } = await open();
    jazz.artist = nina;
    expect([jazz.artistId, ids(nina.albums)]).toEqual([2, [3]]);
    jazz.artistId = 99;
    expect(jazz.artist).toBeUndefined();
    jazz.artistId = '' as never;
    expect(jazz.artist).toBeNull();
    void jazz.revert(['artist']);
    expect([jazz.artist, jazz.artistId, jazz.$state.dirty]).toEqual([queen, 1, false]);
  });

  it('creates a tree of new models, each once', async () => {
    const { column } = await open();
    const artist = new Artist({ name: 'New', albums: [{ title: 'One', tracks: [{ name: 'a' }, { name: 'b' }] }] });
    const [album] = artist.albums!;
    const tracks = [...album!.tracks!];
    await artist.save();
    expect(artist.albums).toEqual([album]);
    expect([album!.artistId, ids(tracks), ids(album!.tracks)]).toEqual([3, [4, 5], [4, 5]]);
    expect(await column(Track, 'albumId')).toEqual({ 1: 1, 2: 1, 3: 3, 4: 4, 5: 4 });
    expect([artist, album!, ...tracks].filter(({ $state }) => $state.dirty || $state.new)).toEqual([]);
  });

  it('creates a new model once, though several link to it', async () => {
    const { column } = await open();
    const artist = new Artist({ name: 'New' });
    await Album.saveAll([new Album({ title: 'a', artist }), new Album({ title: 'b', artist })]);
    expect(await column(Album, 'artistId')).toMatchObject({ 4: 3, 5: 3 });
    expect(Object.keys(await column(Artist, 'name'))).toHaveLength(3);
  });

  it.each(['artist', 'album'] as const)('creates new models that link to each other, from the %s', async (root) => {
    const { column } = await open();
    const artist = new Artist({ name: 'New' });
    const album = new Album({ title: 'Debut', artist });
    void artist.assign({ best: album, albums: [album] });
    await { artist, album }[root].save();
    expect([(await column(Artist, 'bestId'))[3], (await column(Album, 'artistId'))[4]]).toEqual([4, 3]);
    expect([artist.bestId, album.artistId, ids(artist.albums)]).toEqual([4, 3, [4]]);
    expect([artist.$state.dirty, album.$state.dirty]).toEqual([false, false]);
  });

  it('links a nested shape with an identifier, and creates none', async () => {
    const { column, nina } = await open();
    const album = await new Album({ title: 'Live', artist: { id: 2 }, tracks: [{ id: 3 }] }).save();
    expect(album.artist).toBe(nina);
    expect(ids(nina.albums)).toEqual([3, 4]);
    expect(await column(Artist, 'name')).toEqual({ 1: 'Queen', 2: 'Nina' });
    expect(await column(Track, 'albumId')).toEqual({ 1: 1, 2: 1, 3: 4 });
  });

  it('gives a waiting key its value when the target is saved first', async () => {
    const { column, jazz } = await open();
    jazz.artist = new Artist({ name: 'New' });
    await jazz.artist.save();
    expect([jazz.artistId, jazz.$state.dirty]).toEqual([3, true]);
    await jazz.save();
    expect(await column(Album, 'artistId')).toMatchObject({ 1: 3 });
  });

  it('includes edits inside related models only under cascade', async () => {
    const { column, jazz, queen } = await open();
    const dirty = later(jazz.changes, ({ $state }) => $state.dirty);
    queen.name = 'Not mine';
    expect(jazz.$state.dirty).toBe(false);
    jazz.tracks![1]!.name = 'Mine';
    expect(dirty).toEqual([true]);
    expect(jazz.serializeDiff()).toEqual({ id: 1, tracks: [{ id: 1 }, { id: 2, name: 'Mine' }] });
    await jazz.save();
    expect([(await column(Track, 'name'))[2], (await column(Artist, 'name'))[1]]).toEqual(['Mine', 'Queen']);
    jazz.tracks![1]!.name = 'Dropped';
    void jazz.revert();
    expect([jazz.tracks![1]!.name, jazz.$state.dirty, queen.$state.dirty]).toEqual(['Mine', false, true]);
  });

  it('emits when a cascading member becomes invalid, and when it is saved on its own', async () => {
    const { jazz } = await open();
    const track = jazz.tracks![0]!;
    const seen = later(jazz.changes, ({ $state }) => [$state.dirty, $state.valid].join());
    for (const name of ['x', '', 'y']) track.name = name;
    await track.save();
    expect(seen).toEqual(['true,true', 'true,false', 'true,true', 'false,true']);
  });

  it('unlinks what was removed, and spares members that it has not seen', async () => {
    const { column, jazz, queriers } = await open();
    await new Track({ name: 'Unseen', albumId: 1 }).save([], { scope: new Scope({ queriers }) });
    const [removed] = jazz.tracks!.splice(0, 1);
    await jazz.save();
    expect(await column(Track, 'albumId')).toEqual({ 1: null, 2: 1, 3: 3, 4: 1 });
    expect([removed!.albumId, removed!.$state.deleted]).toEqual([null, false]);
  });

  it('keeps members that were added or removed during a save as edits', async () => {
    const { column, jazz, blues } = await open();
    jazz.tracks!.push(blues.tracks![0]!);
    const saving = jazz.save().then();
    jazz.tracks!.splice(2, 1, new Track({ name: 'Late' }));
    await saving;
    expect([ids(jazz.tracks), jazz.$state.changed]).toEqual([[1, 2, undefined], ['tracks']]);
    await jazz.save();
    expect(await column(Track, 'albumId')).toEqual({ 1: 1, 2: 1, 3: null, 4: 1 });
  });

  it('takes a many that is assigned after clear as a change to the loaded members', async () => {
    const { column, jazz } = await open();
    const [first] = jazz.tracks!;
    void jazz.clear(['tracks']);
    jazz.tracks = [first!];
    await jazz.save();
    expect(await column(Track, 'albumId')).toEqual({ 1: 1, 2: null, 3: 3 });
  });

  it('refuses to assign a many that was not loaded', async () => {
    await open();
    const album = Album.hydrate({ id: 9 });
    expect(refusal(() => (album.tracks = []))).toEqual(['tracks:type']);
    const shape = { album: { id: 9, tracks: [{ name: 'New' }] } };
    expect(refusal(() => new Track(shape))).toEqual(['tracks:type']);
    expect(album.$state.dirty).toBe(false);
  });
});

it('keeps the members that a flat save did not reach, and sends only those again', async () => {
  const created: string[] = [];
  const create = (row: any) =>
    row.name === 'bad' ? Promise.reject(new Error('no')) : { ...row, id: created.push(row.title ?? row.name) };
  for (const model of [Album, Track]) register(new ProviderQuerier(model, { create }));
  const album = new Album({ title: 'album', tracks: [{ name: 'a' }, { name: 'bad' }, { name: 'c' }] });
  const lengths = later(album.changes, ({ tracks }) => tracks!.length);
  await expect(album.save()).rejects.toThrow('no');
  expect([ids(album.tracks), album.$state.changed]).toEqual([[2, undefined, undefined], ['tracks']]);
  album.tracks![1]!.name = 'b';
  await album.save();
  expect([created, ids(album.tracks), album.$state.dirty]).toEqual([['album', 'a', 'b', 'c'], [2, 3, 4], false]);
  expect([...new Set(lengths)]).toEqual([3]);
});

it('refuses a new model inside a value that is sent whole, until it is saved', async () => {
  const Credit = defineModel('Credit', { artist: t.one(() => Artist) });
  const Film = defineModel('Film', { id: t.int(), credit: t.one(() => Credit) });
  const writes: unknown[] = [];
  const create = (row: object) => ({ ...row, id: writes.push(row) });
  for (const model of [Film, Artist]) register(new ProviderQuerier(model, { create }));
  const film = new Film({ credit: { artist: { name: 'New' } } });
  await expect(film.save()).rejects.toThrow('Film.credit.artist: It is new');
  await film.credit!.artist!.save();
  await film.save();
  expect(writes).toEqual([{ name: 'New' }, { credit: { artist: { id: 1 } } }]);
});

it('merges a many without an inverse with the members that the server has now', async () => {
  const Tag = defineModel('Tag', { id: t.int() });
  const Post = defineModel('Post', { id: t.int(), tags: t.many(() => Tag) });
  const server = serve([Post], {
    Tag: [1, 2, 3, 4].map((id) => ({ id })),
    Post: [{ id: 1, tags: [{ id: 1 }, { id: 2 }] }],
  });
  const [mine, theirs] = [
    await Post.findOne({ id: 1 }, ['tags']),
    await Post.findOne({ id: 1 }, ['tags'], server.other()),
  ];
  mine!.tags.reverse();
  expect(mine!.$state.dirty).toBe(false);
  await theirs!.assign({ tags: [{ id: 1 }, { id: 2 }, { id: 3 }] }).then((post) => post.save());
  await mine!.assign({ tags: [{ id: 2 }, { id: 4 }] }).then((post) => post.save());
  expect(ids(mine!.tags)!.sort()).toEqual([2, 3, 4]);

  register(new ProviderQuerier(Post, { update: () => expect.unreachable() }));
  mine!.tags.pop();
  await expect(mine!.save()).rejects.toThrow(UnsupportedError);
});

describe('a value that is sent whole', () => {
  const Address = defineModel('Address', { city: t.string(), zip: t.int() });
  const Shop = defineModel('Shop', {
    id: t.int(),
    name: t.string(),
    address: t.one(() => Address),
    branches: t.many(() => Address),
    size: t.object({ w: t.int(), h: t.int() }),
  });
  const address = { city: 'Oslo', zip: 1 };
  const row = { id: 1, name: 'a', address, branches: [address], size: { w: 1, h: 2 } };
  const graph: any = [{ address: ['city'] }, { branches: ['city'] }, { size: ['w'] }];

  it.each<(shop: any) => unknown>([
    (shop) => (shop.address.city = 'Bergen'),
    (shop) => shop.branches.push({ city: 'Bergen', zip: 2 }),
    (shop) => (shop.size.w = 5),
  ])('is refused if it is partly loaded, and keeps its edit (%#)', async (change) => {
    const server = serve([Shop], { Shop: [row] });
    const shop = (await Shop.findOne({ id: 1 }, graph))!;
    change(shop);
    await expect(shop.save()).rejects.toThrow(/partly loaded/);
    expect([server.sent, shop.$state.dirty]).toEqual([[], true]);
  });

  it('is still refused once the rest is loaded under the edit', async () => {
    const server = serve([Shop], { Shop: [row] });
    const shop: any = (await Shop.findOne({ id: 1 }, graph))!;
    shop.address.city = 'Bergen';
    await shop.find();
    await expect(shop.save()).rejects.toThrow(ValidationError);
    await shop.revert().then(() => shop.assign({ address: { city: 'Bergen' } }));
    await shop.save();
    expect((await Shop.findOne({ id: 1 }, undefined, server.other()))!.address!.zip).toBe(1);
  });

  it('is refused if a part was cleared or it is merged into nothing', async () => {
    const server = serve([Shop], { Shop: [row] });
    const shop = Shop.hydrate({ id: 1 });
    await expect(shop.assign({ size: { w: 5 } }).then(() => shop.save())).rejects.toThrow(/partly loaded/);
    await shop.assign({ size: { h: 6 } }).then(() => shop.save());
    await shop.find();
    void shop.address!.clear(['zip']);
    shop.address!.city = 'Bergen';
    await shop.save();
    expect(server.sent).toEqual([
      { id: 1, size: { w: 5, h: 6 } },
      { id: 1, address: { city: 'Bergen', zip: 1 } },
    ]);
  });

  it('is left out of a full save if it is partly loaded', async () => {
    const server = serve([Shop], { Shop: [row] });
    const shop = (await Shop.findOne({ id: 1 }, ['name', ...graph] as any))!;
    await shop.save(undefined, { full: true });
    expect(server.sent).toEqual([{ id: 1, name: 'a' }]);
  });
});

it("leaves another client's change of a link alone when it saves an edit behind that link", async () => {
  const Profile = defineModel('Profile', { id: t.int(), bio: t.string() });
  const profile = t.one(() => Profile, { key: 'profileId', cascade: true });
  const User = defineModel('User', { id: t.int(), profileId: t.int(), profile });
  const server = serve([User], { Profile: [{ id: 1 }, { id: 2 }], User: [{ id: 1, profileId: 1 }] });
  const user = (await User.findOne({ id: 1 }, ['profileId', 'profile']))!;
  await Object.assign(User.hydrate({ id: 1 }, server.other()), { profileId: 2 }).save();
  user.profile!.bio = 'Hello';
  await user.save();
  expect([server.sent, user.$state.dirty]).toEqual([[{ id: 1, bio: 'Hello' }], false]);
});
