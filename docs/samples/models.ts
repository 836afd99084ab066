import { defineModel, sgrud, t } from '@rxrepo/data';

export class Artist extends defineModel('Artist', {
  id: t.int(),
  name: t.string({ required: true }),
  albums: t.many<Album>(() => Album, { inverse: 'artist' }),
}) {}

export class Album extends defineModel('Album', {
  id: t.int(),
  title: t.string({ required: true }),
  year: t.int(),
  artistId: t.int(),
  artist: t.one<Artist>(() => Artist, { key: 'artistId' }),
  tracks: t.many<Track>(() => Track, { inverse: 'album' }),
}) {}

export class Track extends defineModel('Track', {
  id: t.int(),
  name: t.string({ required: true }),
  price: t.decimal(),
  albumId: t.int(),
  album: t.one<Album>(() => Album, { key: 'albumId' }),
}) {}

export const models = [Artist, Album, Track];

/** Rows for `new LocalQuerier(models, { data })`. */
export const data = {
  Artist: [
    { id: 1, name: 'Queen' },
    { id: 2, name: 'Nina Simone' },
  ],
  Album: [
    { id: 1, title: 'Jazz', year: 1978, artistId: 1 },
    { id: 2, title: 'The Game', year: 1980, artistId: 1 },
    { id: 3, title: 'Pastel Blues', year: 1965, artistId: 2 },
  ],
  Track: [
    { id: 1, name: 'Mustapha', price: '0.99', albumId: 1 },
    { id: 2, name: 'Bicycle Race', price: '1.29', albumId: 1 },
    { id: 3, name: 'Sinnerman', price: '1.99', albumId: 3 },
  ],
};

/** A file from `rxrepo pull` also exports the dialect of its server. */
export const dialect = sgrud();
