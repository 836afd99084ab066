import { defineModel, t } from '@rxrepo/data';

export class Artist extends defineModel('Artist', {
  id: t.string({ generated: true }),
  name: t.string({ required: true }),
  albums: t.many(() => Album, { inverse: 'artist' }),
}) {}

export class Tag extends defineModel('Tag', {
  id: t.string({ generated: true }),
  name: t.string({ required: true }),
}) {}

export class Album extends defineModel('Album', {
  id: t.string({ generated: true }),
  title: t.string({ required: true }),
  linerNotes: t.string(),
  year: t.int(),
  version: t.int({ generated: true }),
  artist: t.one(() => Artist),
  tags: t.many(() => Tag),
}) {}
