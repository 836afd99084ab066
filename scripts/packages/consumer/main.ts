// Compiled against the declarations that were emitted for library/, as a second package would be.
import { Querier } from '@rxrepo/data';
import { byArtist, local } from './library/inferred.js';
import { Album } from './library/models.js';

const querier = local({ Album: [{ id: 1, title: 'Jazz', artistId: 1 }], Artist: [{ id: 1, name: 'Queen' }] });
Querier.register(querier);

for (const album of (await byArtist('Queen')).result) {
  const name: string | null | undefined = album.artist?.name;
  const title: string | null = album.title;
  console.log(title && album.loudTitle, 'by', name);
  album.title = 'Innuendo';
  await album.save();
}

const stored = await Album.commit<{ getAlbum: { title: string } }>('{ getAlbum(entity: { id: 1 }) { title } }');
console.log('stored', stored.getAlbum.title);

export function rejected(album: Album): void {
  // @ts-expect-error -- the declarations keep the fields' types
  album.format = 'MC';
  // @ts-expect-error -- and those of their relations
  void Album.findAll({}, [{ artist: ['nmae'] }]);
}
