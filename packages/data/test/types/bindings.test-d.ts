import { skip } from '@rxrepo/data';
import * as angular from '@rxrepo/data/angular';
import * as react from '@rxrepo/data/react';
import * as vue from '@rxrepo/data/vue';
import { expectTypeOf, test } from 'vitest';
import { Album, Artist } from './models.js';

declare const wanted: boolean;

test('the React hooks check and infer as findAll does', () => {
  const { result } = react.useWatchAll(Album, wanted ? { where: { 'artist.albums.year': 1 } } : skip, ['title']);
  expectTypeOf(result[0]!.title).toEqualTypeOf<string | null>();
  const one = react.useWatchOne(Artist, { id: 1 }, [{ albums: () => ({ albums: ['year'], first: 1 }) }]);
  expectTypeOf(one.result!.albums[0]!.year).toEqualTypeOf<number | null>();
  react.useWatchAll(Album, skip);
  // @ts-expect-error -- no such field, beside a good one
  react.useWatchAll(Album, { where: { year: 1, titel: 'x' } });
  // @ts-expect-error -- no such field, two relations away
  react.useWatchAll(Album, wanted ? { where: { 'artist.albums.titel': 'x' } } : skip);
  // @ts-expect-error -- no such relation
  react.useWatchAll(Album, {}, [{ artist: ['name'], lable: ['name'] }]);
});

test('the Vue composables do, also through getters', () => {
  const { result } = vue.useWatchAll(Album, () => (wanted ? { sort: 'artist.albums.year' } : skip), ['title']);
  expectTypeOf(result.value[0]!.title).toEqualTypeOf<string | null>();
  const one = vue.useWatchOne(Album, { id: 1 }, () => [{ artist: ['name'] }]);
  expectTypeOf(one.result.value!.artist!.name).toEqualTypeOf<string | null>();
  vue.useWatchAll(Album, () => ({ where: { format: 'LP' }, sort: [{ path: 'year', dir: 'desc' }] }));
  // @ts-expect-error -- no such field, two relations away
  vue.useWatchAll(Album, { where: { 'artist.albums.titel': 'x' } });
  // @ts-expect-error -- no such field, beside a good one
  vue.useWatchAll(Album, () => ({ where: { year: 1, titel: 'x' } }));
  // @ts-expect-error -- no such key of a filter
  vue.useWatchAll(Album, () => ({ size: 1, wehre: {} }));
  // @ts-expect-error -- no such operator, beside a good one
  vue.useWatchAll(Album, () => ({ where: { year: { gt: 1, below: 2 } } }));
  // @ts-expect-error -- no such field
  vue.useWatchAll(Album, {}, () => ['titel']);
});

test('the Angular functions do, also through signals', () => {
  const { result } = angular.injectWatchAll(Album, () => (wanted ? { where: { format: 'LP' } } : skip), ['title']);
  expectTypeOf(result()[0]!.title).toEqualTypeOf<string | null>();
  // @ts-expect-error -- no such field, beside a good one
  angular.injectWatchAll(Album, () => ({ where: { year: 1, titel: 'x' } }));
  // @ts-expect-error -- a year is a number
  angular.injectWatchAll(Album, () => ({ where: { 'artist.albums.year': 'x' } }));
  // @ts-expect-error -- no such field
  angular.injectWatchOne(Album, { id: 1 }, ['titel']);
});
