import { signal } from '@angular/core';
import { skip, type BaseModel, type Filter, type Model } from '@rxrepo/data';
import * as angular from '@rxrepo/data/angular';
import * as react from '@rxrepo/data/react';
import * as vue from '@rxrepo/data/vue';
import { expectTypeOf, it } from 'vitest';
import { computed, reactive, ref, shallowRef, type Ref } from 'vue';
import { Album } from './shop.js';

declare const album: Album | null;

it('types React results by the graph', () => {
  const [row] = react.useWatchAll(Album, { sort: 'artist.name' }, ['year', { artist: ['name'] }]).result;
  expectTypeOf(row!.year).toEqualTypeOf<number | null>();
  expectTypeOf(row!.released).toEqualTypeOf<Date | null | undefined>();
  expectTypeOf(react.useModel(row!, ['title']).year).toEqualTypeOf<number | null>();
  expectTypeOf(react.useWatchOne(Album, skip, ['year']).result!.year).toEqualTypeOf<number | null>();
  expectTypeOf(react.useModel(album)).toEqualTypeOf<Album | null>();
  // @ts-expect-error -- no such field
  react.useWatchAll(Album, { where: { nope: 1 } });
  // @ts-expect-error -- no such field
  react.useWatchAll(Album, {}, [{ artist: ['nope'] }]);
  // @ts-expect-error -- no such field
  react.useModel(album, ['nope']);
});

it('types Vue results by the graph, from refs and getters', () => {
  const { result, total } = vue.useWatchAll(Album, () => ({ sort: 'title', page: 1, size: 2 }), ['year']);
  expectTypeOf(result.value[0]!.year).toEqualTypeOf<number | null>();
  expectTypeOf(total.value).toEqualTypeOf<number>();
  expectTypeOf(vue.useWatchOne(Album, ref({ id: 1 }), () => ['year']).result.value!.year).toEqualTypeOf<
    number | null
  >();
  expectTypeOf(vue.useModel(() => album).value).toEqualTypeOf<Album | null>();
  expectTypeOf(vue.useModel(shallowRef(album), ['title']).value).toEqualTypeOf<Album | null>();
  // @ts-expect-error -- no such field
  vue.useWatchAll(Album, () => ({ sort: 'nope' }));
  // @ts-expect-error -- no such field
  vue.useModel(album, ['nope']);
});

it('types Angular results by the graph, from signals', () => {
  const albums = angular.injectWatchAll(Album, () => ({ sort: 'title' }), ['year']);
  expectTypeOf(albums.result()[0]!.year).toEqualTypeOf<number | null>();
  expectTypeOf(angular.injectWatchOne(Album, { id: 1 }, ['year']).result()!.year).toEqualTypeOf<number | null>();
  expectTypeOf(angular.injectModel(() => album)()).toEqualTypeOf<Album | null>();
  // @ts-expect-error -- no such field
  angular.injectWatchAll(Album, {}, ['nope']);
  // @ts-expect-error -- no such field
  angular.injectWatchAll(Album, () => ({ where: { year: 1, nope: 1 } }));
  // @ts-expect-error -- no such field
  angular.injectWatchAll(Album, {}, () => [{ artist: ['name'], nope: [] }]);
  const chosen = angular.injectWatchAll(
    Album,
    () => (album ? { where: { year: 1 } } : skip),
    () => ['year'],
  );
  expectTypeOf(chosen.result()[0]!.year).toEqualTypeOf<number | null>();
});

it('refuses unknown keys in a shape that a ref, a signal or a getter gives', () => {
  vue.useWatchOne(Album, () => (album ? { id: 1, artist: { name: 'x' }, released: new Date() } : skip));
  vue.useWatchOne(
    Album,
    computed(() => (album ? { id: 1 } : skip)),
  );
  vue.useWatchOne(Album, () => ({ artist: album!.artist }));
  vue.useWatchOne(Album, skip);
  angular.injectWatchOne(Album, () => (album ? { id: 1 } : skip));
  angular.injectWatchOne(Album, () => skip);
  angular.injectWatchOne(Album, signal({ title: 'x' }));
  // @ts-expect-error -- no such field
  vue.useWatchOne(Album, () => ({ id: 1, titel: 'x' }));
  // @ts-expect-error -- no such field
  vue.useWatchOne(Album, ref({ id: 1, titel: 'x' }));
  // @ts-expect-error -- no such field
  vue.useWatchOne(Album, () => ({ artist: { id: 1, nmae: 'x' } }));
  // @ts-expect-error -- not a number
  vue.useWatchOne(Album, () => ({ year: 'x' }));
  // @ts-expect-error -- no such field
  angular.injectWatchOne(Album, () => (album ? { id: 1, titel: 'x' } : skip));
  // @ts-expect-error -- no such field
  angular.injectWatchOne(Album, signal({ id: 1, titel: 'x' }));
});

it("takes filters and models from Vue's deep refs", () => {
  vue.useWatchAll(Album, ref<Filter<Album>>());
  vue.useWatchAll(Album, ref<Filter<Album>>({ sort: 'title' }));
  vue.useWatchAll(Album, reactive<Filter<Album>>({}));
  expectTypeOf(vue.useModel(ref<Album | null>(null), ['title']).value).toEqualTypeOf<Album | null>();
  expectTypeOf(vue.useModel(ref<Album>()).value).toEqualTypeOf<Album | undefined>();
  // @ts-expect-error -- no such field
  vue.useWatchAll(Album, ref({ where: { year: 1, nope: 1 } }));
});

it('can be wrapped for any model', () => {
  const follow = <M extends BaseModel>(model: M): Readonly<Ref<M>> => vue.useModel(() => model);
  const list = <M extends BaseModel>(type: Model.Type<M>, filter: Filter<M>): M[] =>
    vue.useWatchAll(type, () => filter).result.value;
  expectTypeOf(follow(album!).value).toEqualTypeOf<Album>();
  expectTypeOf(list(Album, {})).toEqualTypeOf<Album[]>();
});
