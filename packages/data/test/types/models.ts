import { HasMany, HasOne, Model, Property, defineModel, t } from '@rxrepo/data';

export class Artist extends defineModel('Artist', {
  id: t.int(),
  name: t.string({ required: true }),
  albums: t.many<Album>(() => Album, { inverse: 'artist' }),
}) {
  shout() {
    return this.name?.toUpperCase();
  }
}

export class Label extends defineModel('Label', { id: t.string(), name: t.string() }) {}

export class Album extends defineModel('Album', {
  id: t.int(),
  title: t.string({ required: true, rules: { short: (title) => title.length < 80 } }),
  year: t.int({ default: 2000 }),
  price: t.decimal(),
  plays: t.bigint(),
  releasedAt: t.date(),
  day: t.day(),
  format: t.enum(['LP', 'CD'], { default: 'LP' }),
  notes: t.json(),
  tags: t.array(t.string()),
  studio: t.object({ city: t.string(), rooms: t.int() }),
  home: t.custom({ scalar: 'URL', serialize: (url: URL) => url.href, deserialize: (href) => new URL(href) }),
  artistId: t.int(),
  artist: t.one<Artist>(() => Artist, { key: 'artistId' }),
  label: t.one(() => Label),
}) {
  rename(title: string) {
    this.changes.subscribe((album) => album);
    this.revert(['year']);
    return this.assign({ title }).pipe();
  }

  refresh() {
    return this.find(['title', { artist: ['name'] }]);
  }
}

export class Note extends Model<Note> {
  protected [Symbol.toStringTag]: string = 'Note';
  @Property(() => String) accessor text: string | null | undefined;
  @Property(t.decimal()) accessor price: number | undefined;
  @HasOne(() => Note) accessor parent: Note | null | undefined;
  @HasMany(() => Note) accessor replies: Note[] | undefined;

  reword(text: string) {
    return this.assign({ text });
  }
}
