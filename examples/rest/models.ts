import { defineModel, t } from '@rxrepo/data';

/** Lives on the GraphQL server. */
export class Album extends defineModel('Album', {
  id: t.int(),
  title: t.string({ required: true }),
}) {}

/** Lives on the REST server, and points to an album. */
export class Review extends defineModel('Review', {
  id: t.int(),
  stars: t.int({ required: true }),
  text: t.string(),
  albumId: t.int({ name: 'album_id' }),
  album: t.one<Album>(() => Album, { key: 'albumId' }),
}) {}
