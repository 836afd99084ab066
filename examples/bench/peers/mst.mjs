// mobx-state-tree: a map per type, joined by references. The list watcher gets the same live array.
import { reaction } from 'mobx';
import { onPatch, types } from 'mobx-state-tree';
import { toTables } from '../workload.mjs';

const Artist = types.model({ id: types.identifier, __typename: types.string, name: types.string });
const Album = types.model({
  id: types.identifier,
  __typename: types.string,
  title: types.string,
  artist: types.reference(Artist),
});
const Track = types.model({
  id: types.identifier,
  __typename: types.string,
  name: types.string,
  composer: types.maybeNull(types.string),
  milliseconds: types.number,
  unitPrice: types.number,
  releasedAt: types.Date,
  album: types.reference(Album),
});
const Root = types
  .model({ artists: types.map(Artist), albums: types.map(Album), tracks: types.map(Track) })
  .actions((self) => ({
    merge({ artists, albums, tracks }) {
      for (const artist of artists) self.artists.put(artist);
      for (const album of albums) self.albums.put(album);
      return tracks.map((track) => self.tracks.put({ ...track, releasedAt: Date.parse(track.releasedAt) }));
    },
    rename(id, name) {
      self.tracks.get(id).name = name;
    },
  }));

export function create() {
  const root = Root.create();
  return {
    decodesDates: true,
    load: (text) => root.merge(toTables(JSON.parse(text).data.tracks)),
    rename: root.rename,
    watchTrack(id, listener) {
      const track = root.tracks.get(id);
      return reaction(
        () => track.name,
        () => listener(track),
      );
    },
    watchList: (rows, listener) => onPatch(root, () => listener(rows)),
  };
}
