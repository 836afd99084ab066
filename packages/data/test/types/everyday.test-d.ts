import { BaseModel, Model, defineModel, skip, t } from '@rxrepo/data';
import type { Filter, Graph, Loaded, Querier, Where } from '@rxrepo/data';
import { from, tap, type Observable } from 'rxjs';
import { expectTypeOf, test } from 'vitest';
import { Album, Artist, Note } from './models.js';

type Maybe<T> = T | null | undefined;
declare const wanted: boolean;

test('a row is found, followed, edited and saved', async () => {
  const { result } = await Album.findAll({ where: { 'artist.name': 'Queen' } }, ['title', { artist: ['name'] }]);
  const album = result[0]!;
  expectTypeOf(from(album)).toEqualTypeOf<Observable<Album>>();
  album.title = 'Innuendo';
  expectTypeOf((await album.save()).artist!.name).toEqualTypeOf<string | null>();
});

test('loaded fields can be written', async () => {
  const album = (await Album.findOne({ id: 1 }))!;
  album.releasedAt = new Date();
  album.title = null;
  album.home = new URL('https://example.com');
  album.notes = { any: ['thing'] };
  album.format = 'CD';
  // @ts-expect-error -- a year is a number
  album.year = '1991';
  expectTypeOf(album.releasedAt).toEqualTypeOf<Date>();
});

test('a loaded relation takes any model through assign', async () => {
  const album = (await Album.findOne({ id: 1 }, [{ artist: ['name', { albums: ['title'] }] }]))!;
  await album.artist!.assign({ albums: [new Album()] });
  expectTypeOf(await album.assign({ artist: new Artist() })).toExtend<Album>();
  album.artist = await Artist.findOne({ id: 2 }, ['name', { albums: ['title', 'year'] }]);
  album.artist = null;
});

test('a loaded many takes any model as a member', async () => {
  const artist = (await Artist.findOne({ id: 1 }, [{ albums: ['title'] }]))!;
  const album = new Album();
  artist.albums.push(album);
  artist.albums.splice(0, 1, album);
  expectTypeOf(artist.albums.includes(album)).toBeBoolean();
  expectTypeOf(artist.albums.map(({ title }) => title)).toEqualTypeOf<(string | null)[]>();
  for (const { title } of artist.albums) expectTypeOf(title).toEqualTypeOf<string | null>();
});

test('a relation that is named without a graph takes its default one', async () => {
  const album = (await Album.findOne({ id: 1 }, ['artist']))!;
  expectTypeOf(album.artist!.name).toEqualTypeOf<string | null>();
  expectTypeOf(album.artist!.albums).toEqualTypeOf<Album[] | undefined>();
});

test('JSON, custom and embedded fields are selected and filtered', async () => {
  class Address extends defineModel('Address', { city: t.string(), zip: t.string() }) {}
  class Shop extends defineModel('Shop', {
    id: t.int(),
    address: t.one(() => Address),
    hours: t.json<{ open: number; days?: string[] }>(),
    shelves: t.array(t.object({ row: t.int(), label: t.string() })),
  }) {}
  const graph = ['hours', { address: ['city'], shelves: ['row'] }] as const;
  const shop = (await Shop.findAll({ where: { 'address.city': 'Bonn' } }, graph)).result[0]!;
  expectTypeOf(shop.hours!.open).toEqualTypeOf<number>();
  expectTypeOf(shop.address!.city).toEqualTypeOf<string | null>();
  expectTypeOf(shop.address!.zip).toEqualTypeOf<Maybe<string>>();
  expectTypeOf(shop.shelves![0]!.row).toEqualTypeOf<number | null>();
  shop.hours = { open: 9 };

  const filter = { where: { notes: null, home: new URL('https://example.com') } };
  const album = (await Album.findAll(filter, ['notes', 'home', 'tags'])).result[0]!;
  expectTypeOf(album.notes).toBeAny();
  expectTypeOf(album.home).toEqualTypeOf<URL | null>();
  expectTypeOf(album.tags).toEqualTypeOf<string[] | null>();
});

test('functions in a graph nest', async () => {
  const { result } = await Artist.findAll({}, [
    { albums: () => ({ albums: ['year', { artist: [{ albums: () => ({ albums: ['day'], last: 1 }) }] }], by: 'x' }) },
  ]);
  const album = result[0]!.albums[0]!;
  expectTypeOf(album.year).toEqualTypeOf<number | null>();
  expectTypeOf(album.title).toEqualTypeOf<Maybe<string>>();
  expectTypeOf(album.artist!.albums[0]!.day).toEqualTypeOf<string | null>();
  Artist.watchAll({}, [{ albums: () => ({ albums: ['title'], first: 5 }) }]).subscribe(({ result }) =>
    expectTypeOf(result[0]!.albums[0]!.title).toEqualTypeOf<string | null>(),
  );
  await new Artist().find([{ albums: () => ({ albums: ['title'], first: 5 }) }]);
});

test('graphs can be built conditionally', async () => {
  const either = (await Album.findOne({ id: 1 }, wanted ? ['title', 'year'] : ['title']))!;
  expectTypeOf(either.title).toEqualTypeOf<string | null>();
  expectTypeOf(either.year).toEqualTypeOf<Maybe<number>>();
  const entry = (await Album.findOne({ id: 1 }, ['title', wanted ? 'year' : 'price']))!;
  expectTypeOf(entry.title).toEqualTypeOf<string | null>();
  expectTypeOf(entry.year).toEqualTypeOf<Maybe<number>>();
  const more: Graph<Album> = wanted ? [{ artist: ['name'] }] : [];
  expectTypeOf((await Album.findOne({ id: 1 }, ['title', ...more]))!.artist).toEqualTypeOf<Maybe<Artist>>();
  const card = ['title', { artist: ['name'] }] as const satisfies Graph<Album>;
  expectTypeOf((await Album.findOne({ id: 1 }, [...card, 'year']))!).toExtend<Loaded<Album, typeof card>>();
  await Album.findAll(undefined, wanted ? card : undefined);
});

test('filters can be kept in variables and built conditionally', () => {
  const where: Where<Album> = { year: 1991, 'artist.albums.title': 'x' };
  const filter: Filter<Album> = { where, sort: 'artist.albums.year' };
  const { sort, expression } = filter;
  void Album.findAll(filter);
  void Album.findAll({ ...filter, page: 1, size: 10 });
  void Album.findAll({ where, sort, expression });
  void Album.findAll({ where: { ...where, title: 'x' } });
  void Album.findAll({ where: { or: [where, { title: 'x' }], not: where } });
  void Album.findAll({ where: { year: wanted ? 1991 : skip, ...(wanted && { 'artist.albums.title': 'x' }) } });
  void Album.findAll({ where: { or: [1, 2].map((id) => ({ id })) }, sort: wanted ? 'title' : 'year' });
  void Album.findAll(wanted ? { where: { title: 'x' } } : { sort: 'artist.albums.year' });
  void Album.findAll({ where: wanted ? { title: 'x' } : undefined });
  const misspelt = { year: 1991, titel: 'x' };
  // @ts-expect-error -- no such field, in a variable
  void Album.findAll({ where: misspelt });
  // @ts-expect-error -- no such field, in a spread
  void Album.findAll({ where: { year: 1991, ...(wanted && { titel: 'x' }) } });
  expectTypeOf(Album.findAll(wanted ? filter : undefined)).resolves.toExtend<{ result: Album[] }>();
});

test('a loaded identifier and a skipped condition go back into calls', async () => {
  const where = { title: wanted ? 'x' : skip };
  const { result } = await Album.findAll({ where }, ['title']);
  expectTypeOf(await Album.deleteAll(result.map(({ id }) => id))).toBeBoolean();
});

test('helpers can be generic over the model or the graph', async () => {
  async function page<M extends BaseModel>(type: Model.Type<M>, filter: Filter<M>, graph?: Graph<M>): Promise<M[]> {
    await type.findAll({ size: 1 });
    await type.findAll({ where: filter.where, size: 1 });
    await type.findAll(filter, graph);
    return (await type.findAll({ ...filter, size: 10 }, graph)).result;
  }
  async function upsert<M extends BaseModel>(type: Model.Type<M>, shape: Model.Shape<M>): Promise<M | null> {
    const found = await type.findOne(shape);
    return found && type.saveOne(found);
  }
  const first = <const G extends Graph<Album>>(graph: G) => Album.findOne({ id: 1 }, graph);
  expectTypeOf(await page(Album, { where: { year: 1 } }, ['title'])).toEqualTypeOf<Album[]>();
  expectTypeOf(await upsert(Note, { text: 'x' })).toEqualTypeOf<Note | null>();
  expectTypeOf((await first(['title']))!.title).toEqualTypeOf<string | null>();
});

test('an untyped model takes any graph and filter', async () => {
  const type = Album as Model.Type<any>;
  const { result } = await type.findAll({ where: { a: 1, 'b.c.d': { gt: 1 } }, sort: 'b.c' }, ['a', { b: ['c'] }]);
  expectTypeOf(result[0]).toBeAny();
  expectTypeOf(await type.findOne({ a: 1 })).toBeAny();
  expectTypeOf((await Album.findAll({} as any, [] as any)).result).toExtend<Album[]>();
});

test('an override of commit may be annotated as a plain Observable', async () => {
  class Generic extends Album {
    static override commit<T>(operation: string, variables?: Querier.Variables): Observable<T> {
      return super.commit<T>(operation, variables).pipe(tap(() => undefined));
    }
  }
  class Loose extends Note {
    static override commit(operation: string, variables?: Querier.Variables): Observable<unknown> {
      return super.commit(operation, variables);
    }
  }
  // @ts-expect-error -- it must give an Observable
  class Wrong extends Album {
    static override commit(): number {
      return 1;
    }
  }
  const types: Model.Type[] = [Generic, Loose];
  expectTypeOf([Wrong, types]).toBeArray();
  expectTypeOf((await Generic.findAll()).result).toExtend<Generic[]>();
  expectTypeOf(await Album.commit('{ ok }')).toBeAny();
});
