import { defineModel, defineMutation, defineQuery, t, type List, type LiveList } from '@rxrepo/data';
import { firstValueFrom } from 'rxjs';
import { expectTypeOf, test } from 'vitest';

class Artist extends defineModel('Artist', { id: t.int(), name: t.string() }) {}
class Album extends defineModel('Album', {
  id: t.int(),
  title: t.string(),
  plays: t.int(),
  artist: t.one(() => Artist),
}) {}

const search = defineQuery('search', {
  args: { text: t.string({ required: true }), since: t.date(), mood: t.enum(['CALM', 'WILD']) },
  returns: t.many(() => Album),
  dependsOn: [Artist, () => Album],
});
const rank = defineQuery('rank', { returns: t.object({ count: t.int(), best: t.one(() => Album) }) });
const play = defineMutation('play', { args: { id: t.int({ required: true }) }, returns: t.one(() => Album) });

test('a result is typed by its graph', async () => {
  const [album] = await search({ text: '' }, ['title', { artist: ['name'] }]);
  expectTypeOf(album!.title).toEqualTypeOf<string | null>();
  expectTypeOf(album!.artist!.name).toEqualTypeOf<string | null>();
  expectTypeOf(album!.plays).toEqualTypeOf<number | null | undefined>();
  expectTypeOf((await play({ id: 1 }))!.plays).toEqualTypeOf<number | null>();
  expectTypeOf(await play({ id: 1 })).toBeNullable();
  expectTypeOf((await rank())!.count).toEqualTypeOf<number | null>();
  expectTypeOf((await rank())!.best!.title).toEqualTypeOf<string | null>();
  expectTypeOf((await rank({}, [{ best: ['title'] }]))!.best!.title).toEqualTypeOf<string | null>();
  expectTypeOf(await defineQuery('now', { returns: t.date() })()).toEqualTypeOf<Date | null>();
  expectTypeOf(await defineQuery('raw', { returns: t.json<{ a?: 1 }>() })()).toEqualTypeOf<{ a?: 1 } | null>();
  const state = await firstValueFrom(search.watch({ text: '' }, ['title']));
  expectTypeOf(state.result[0]!.title).toEqualTypeOf<string | null>();
});

test('arguments, graphs and guesses are checked', () => {
  void search({ text: 'a', since: '2024-01-02', mood: null });
  // @ts-expect-error -- `text` is required
  void search({});
  // @ts-expect-error -- and so are the arguments
  void search();
  // @ts-expect-error -- it cannot be null
  void search({ text: null });
  // @ts-expect-error -- no such member
  void search({ text: '', mood: 'SAD' });
  // @ts-expect-error -- no such argument
  void search({ text: '', limit: 1 });
  // @ts-expect-error -- it takes none
  void rank({ text: '' });
  // @ts-expect-error -- no such field
  void search({ text: '' }, ['titel']);
  void play({ id: 1 }, undefined, { affects: [Album], optimistic: (show) => show(new Album(), { plays: 1 }) });
  // @ts-expect-error -- not a number
  void play({ id: 1 }, undefined, { optimistic: (show) => show(new Album(), { plays: 'many' }) });
});

test('lists have a size, and a type can be chosen by name', async () => {
  expectTypeOf((await Album.findAll({ args: { tag: 'x' } }, [], { count: false })).hasMore).toEqualTypeOf<boolean>();
  expectTypeOf((await firstValueFrom(Album.watchAll())).counted).toEqualTypeOf<boolean>();
  expectTypeOf({ result: [], total: 0, loading: true, error: undefined }).toExtend<List<Album> & LiveList<Album>>();
  expectTypeOf(t['json' as 'int' | 'date' | 'json']({ required: true }).kind).toBeString();
});
