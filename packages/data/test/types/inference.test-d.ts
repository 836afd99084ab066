import { BaseModel, Model, defineModel, enumerate, skip, t, type Graph, type Querier } from '@rxrepo/data';
import { from, map, tap, type BehaviorSubject, type Observable } from 'rxjs';
import { expectTypeOf, test } from 'vitest';
import { Album, Artist, Label, Note } from './models.js';

type Maybe<T> = T | null | undefined;

test('fields get the types of their declarations', () => {
  const album = new Album();
  expectTypeOf(album.title).toEqualTypeOf<Maybe<string>>();
  expectTypeOf(album.price).toEqualTypeOf<Maybe<number>>();
  expectTypeOf(album.plays).toEqualTypeOf<Maybe<bigint>>();
  expectTypeOf(album.releasedAt).toEqualTypeOf<Maybe<Date>>();
  expectTypeOf(album.format).toEqualTypeOf<Maybe<'LP' | 'CD'>>();
  expectTypeOf(album.tags).toEqualTypeOf<Maybe<string[]>>();
  expectTypeOf(album.studio?.rooms).toEqualTypeOf<Maybe<number>>();
  expectTypeOf(album.home).toEqualTypeOf<Maybe<URL>>();
  expectTypeOf(album.artist).toEqualTypeOf<Maybe<Artist>>();
  expectTypeOf(album.label).toEqualTypeOf<Maybe<Label>>();
  expectTypeOf(new Artist().albums).toEqualTypeOf<Album[] | undefined>();
  expectTypeOf(album.$state.initial.year).toEqualTypeOf<Maybe<number>>();
});

test('the result follows the graph', async () => {
  const { result, total } = await Album.findAll({}, [
    'title',
    { artist: ['name', { albums: ['year'] }], studio: ['city'] },
  ]);
  const album = result[0]!;
  expectTypeOf(total).toEqualTypeOf<number>();
  expectTypeOf(album.id).toEqualTypeOf<number>();
  expectTypeOf(album.title).toEqualTypeOf<string | null>();
  expectTypeOf(album.year).toEqualTypeOf<Maybe<number>>();
  expectTypeOf(album.artist!.name).toEqualTypeOf<string | null>();
  expectTypeOf(album.artist!.albums.map(({ year }) => year)).toEqualTypeOf<(number | null)[]>();
  expectTypeOf(album.artist!.albums[0]!.title).toEqualTypeOf<Maybe<string>>();
  expectTypeOf(album.studio!.city).toEqualTypeOf<string | null>();
  expectTypeOf(album.artist!.shout()).toEqualTypeOf<string | undefined>();
  expectTypeOf(album).toExtend<Album>();
  album.artist!.albums.push(new Album({ title: 'New' }));
  await Album.saveAll([album, new Album()]);
});

test('the default graph loads all but relations', async () => {
  const album = (await Album.findOne({ id: 1 }))!;
  expectTypeOf(album.year).toEqualTypeOf<number | null>();
  expectTypeOf(album.releasedAt).toExtend<Date | null>();
  expectTypeOf(album.artist).toEqualTypeOf<Maybe<Artist>>();
  album.artist = new Artist({ name: 'Queen' });
  album.tags = ['rock'];
  album.studio = { city: 'Montreux' };
  const note = (await Note.findOne({ id: 'a' }))!;
  expectTypeOf(note.text).toEqualTypeOf<string | null>();
  expectTypeOf(note.uuid).toEqualTypeOf<string>();
});

test('what changes emits may be cleared', async () => {
  const album = (await Album.findOne({ id: 1 }, ['title']))!;
  album.changes.subscribe(({ title }) => expectTypeOf(title).toEqualTypeOf<Maybe<string>>());
  from(album).subscribe(({ title }) => expectTypeOf(title).toEqualTypeOf<Maybe<string>>());
  expectTypeOf(new Album().changes).toExtend<BehaviorSubject<Album>>();
  expectTypeOf(from(new Note())).toEqualTypeOf<Observable<Note>>();
});

test('graphs take field arguments, and can be kept in variables', async () => {
  const { ASC } = enumerate({ ASC: 'ASC' });
  const artist = await Artist.findOne({ id: 1 }, [{ albums: () => ({ albums: ['title'], first: 5, order: ASC }) }]);
  expectTypeOf(artist!.albums[0]!.title).toEqualTypeOf<string | null>();
  const loose: Graph<Album> = ['title', { artist: ['name'] }];
  expectTypeOf((await Album.findOne({ id: 1 }, loose))!.title).toEqualTypeOf<Maybe<string>>();
  const exact = ['title'] as const;
  expectTypeOf((await Album.findOne({ id: 1 }, exact))!.title).toEqualTypeOf<string | null>();
  await Album.findOne({ id: 1 }, new Album().treemap());
});

test('filters follow paths', () => {
  void Album.findAll({
    where: {
      year: 1991,
      price: { gte: 1, lt: 2 },
      releasedAt: { gt: new Date(), lt: '2024-01-01' },
      'artist.name': { contains: 'Q' },
      'artist.albums.artist.albums.title': 'deep',
      'studio.city': null,
      format: { in: ['LP'] },
      artist: null,
      title: skip,
      or: [{ id: 0 }, skip],
      not: { year: { notIn: [1, null] } },
    },
    expression: { conjunction: { operator: 'OR_NOT', operands: [{ entity: { path: 'artist.name', value: 'x' } }] } },
    sort: [{ path: 'artist.name', dir: 'desc' }],
  });
  expectTypeOf(Note.findAll({ where: { 'parent.text': 'x', created: { lt: new Date() } }, sort: 'uuid' })).toBeObject();
});

test('operations stay awaitable through pipe', async () => {
  expectTypeOf(await Album.findAll().pipe(map(({ total }) => total))).toEqualTypeOf<number>();
  expectTypeOf(await new Album().save()).toEqualTypeOf<Album>();
  expectTypeOf(await Album.saveOne(new Album())).toEqualTypeOf<Album>();
  expectTypeOf(await Album.deleteAll([1, [1, 2]])).toEqualTypeOf<boolean>();
  expectTypeOf(await Album.commit<{ ok: boolean }>('{ ok }')).toEqualTypeOf<{ ok: boolean }>();
  expectTypeOf(Album.hydrate([{ id: 1 }])).toEqualTypeOf<Album[]>();
  expectTypeOf(Album.hydrate({ id: 1 })).toEqualTypeOf<Album>();
  Album.watchAll({}, ['title']).subscribe(({ result }) =>
    expectTypeOf(result[0]!.title).toEqualTypeOf<string | null>(),
  );
  Album.watchOne({ id: 1 }).subscribe(({ result }) => expectTypeOf(result).toExtend<Album | null>());
});

test('any model is a BaseModel, and any class a Model.Type', () => {
  expectTypeOf<Album>().toExtend<BaseModel>();
  expectTypeOf<Note>().toExtend<BaseModel>();
  const types: Model.Type[] = [Album, Artist, Note];
  const load = <M extends BaseModel>(type: Model.Type<M>) => type.findAll();
  expectTypeOf(types[0]!.plural).toEqualTypeOf<string>();
  expectTypeOf(load(Album)).resolves.toExtend<{ result: Album[] }>();
});

test('classes override statics and hooks, and take mixins', () => {
  class Logged extends Album {
    static override plural = 'Records';
    static override identifier = 'id';
    static override commit(operation: string, variables?: Querier.Variables) {
      return super.commit(operation, variables).pipe(tap(() => undefined));
    }
    override async beforeSave() {
      await Promise.resolve(this.validate()[0]?.message);
    }
  }
  class Plain extends defineModel('Plain', { id: t.int(), type: t.string(), entity: t.string() }) {
    static override commit<Data>(operation: string, variables?: Querier.Variables) {
      return super.commit<Data>(operation, variables).pipe(tap(() => undefined));
    }
  }
  const Starred = <Base extends new (...parts: any[]) => BaseModel>(base: Base) =>
    class extends base {
      stars = 0;
    };
  expectTypeOf(new (Starred(Logged))({ title: 'x' }).stars).toEqualTypeOf<number>();
  expectTypeOf(new Plain().type).toEqualTypeOf<Maybe<string>>();
});
