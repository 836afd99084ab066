// Nothing here is annotated, so the compiler has to name every inferred type through the packages' entry points.
/* eslint-disable @typescript-eslint/explicit-function-return-type */
import { Scope, defineModel, enumerate, sgrud, skip, t, type BaseModel, type Model } from '@rxrepo/data';
import { HttpQuerier, ProviderQuerier } from '@rxrepo/querier';
import { hasura } from '@rxrepo/querier/hasura';
import { LocalQuerier, createSchema } from '@rxrepo/querier/local';
import { postgraphile } from '@rxrepo/querier/postgraphile';
import { supabase } from '@rxrepo/querier/supabase';
import { from, map } from 'rxjs';
import { Album, Artist, Review, Shelf } from './models.js';

export const models = [Album, Artist, Review, Shelf];
export const dialects = [sgrud(), hasura(), postgraphile({ version: 5 }), supabase()];
export const sharedFields = { id: t.int(), albums: t.many(() => Album), place: t.object({ city: t.string() }) };
export const Order = enumerate({ ASC: 'ASC' });

export const local = (data: Record<string, object[]>) => new LocalQuerier(models, { data });
export const schema = () => createSchema(models);
export const http = (url: string) => new HttpQuerier(url);
export const provider = () => new ProviderQuerier(Album, { findAll: () => [] });
export const scope = () => new Scope();
export const named = (name: string) => defineModel(name, sharedFields);

export const byArtist = (name?: string) =>
  Album.findAll({ where: { 'artist.name': name ?? skip } }, ['title', { artist: ['name'] }]);
export const first = async () => (await byArtist()).result[0];
export const artistOf = async () => (await first())?.artist;
export const one = (id: number) => Album.findOne({ id });
export const reviews = () => Review.findAll({}, ['text', { album: ['title'] }]);
export const shelves = () => Shelf.watchAll({}, [{ albums: () => ({ albums: ['title'], order: Order.ASC }) }]);
export const watched = (id: number) => Album.watchOne({ id }).pipe(map(({ result }) => result));
export const newShelf = () => new Shelf().save();
export const copy = async () => ({ ...(await one(1))?.$state });

export const parts = (album: Album) => ({
  changes: album.changes,
  stream: from(album),
  events: album.$events,
  state: album.$state,
  issues: album.validate(),
  json: album.serialize(),
  graph: album.treemap(),
  fields: Album.fields,
  schema: Album.schema,
});

export const all = <M extends BaseModel>(type: Model.Type<M>) => type.findAll();
export const changesOf = <M extends BaseModel>(model: M) => model.changes;
export const withId = <Fields extends Record<string, ReturnType<typeof t.string>>>(fields: Fields) =>
  defineModel('Row', { ...fields, id: t.int() });
