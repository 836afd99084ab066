import { HasMany, HasOne, Model, Property, defineModel, t } from '@rxrepo/data';

export class Artist extends defineModel('Artist', {
  id: t.int(),
  name: t.string({ required: true }),
  albums: t.many<Album>(() => Album, { inverse: 'artist' }),
}) {}

export class Album extends defineModel('Album', {
  id: t.int(),
  title: t.string({ required: true }),
  format: t.enum(['LP', 'CD']),
  released: t.date(),
  tags: t.array(t.string()),
  studio: t.object({ city: t.string() }),
  notes: t.json<{ text: string }>(),
  genres: t.custom({ serialize: (set: Set<string>) => [...set].join(), deserialize: parseSet, scalar: 'String' }),
  artistId: t.int(),
  artist: t.one<Artist>(() => Artist, { key: 'artistId' }),
}) {
  get loudTitle(): string | undefined {
    return this.title?.toUpperCase();
  }
}

export const Shelf = defineModel('Shelf', { id: t.int(), albums: t.many(() => Album) });

export class Review extends Model<Review> {
  protected [Symbol.toStringTag]: string = 'Review';
  @Property(() => String) accessor text: string | null | undefined;
  @HasOne(() => Album) accessor album: Album | null | undefined;
  @HasMany(() => Review) accessor replies: Review[] | undefined;
}

function parseSet(text: string): Set<string> {
  return new Set(text.split(','));
}
