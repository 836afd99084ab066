// mobx-keystone: a record per type, joined by references. The list watcher gets the same live array.
import { reaction } from 'mobx';
import {
  applySnapshot,
  customRef,
  decoratedModel,
  fromSnapshot,
  getRoot,
  idProp,
  isoStringToDateTransform,
  Model,
  modelAction,
  onPatches,
  prop,
} from 'mobx-keystone';
import { toTables } from '../workload.mjs';

const refInto = (table) => customRef(`${table}Ref`, { resolve: (ref) => getRoot(ref)[table][ref.id] });
refInto('artists');
refInto('albums');

decoratedModel('Artist', class extends Model({ id: idProp, __typename: prop(), name: prop() }) {}, {});
decoratedModel(
  'Album',
  class extends Model({ id: idProp, __typename: prop(), title: prop(), artistRef: prop() }) {
    get artist() {
      return this.artistRef.current;
    }
  },
  {},
);
decoratedModel(
  'Track',
  class extends Model({
    id: idProp,
    __typename: prop(),
    name: prop().withSetter(),
    composer: prop(),
    milliseconds: prop(),
    unitPrice: prop(),
    releasedAt: prop().withTransform(isoStringToDateTransform()),
    albumRef: prop(),
  }) {
    get album() {
      return this.albumRef.current;
    }
  },
  {},
);

function upsert(table, snapshot) {
  if (table[snapshot.id]) applySnapshot(table[snapshot.id], snapshot);
  else table[snapshot.id] = fromSnapshot(snapshot);
  return table[snapshot.id];
}

const Root = decoratedModel(
  'Root',
  class extends Model({ artists: prop(() => ({})), albums: prop(() => ({})), tracks: prop(() => ({})) }) {
    merge({ artists, albums, tracks }) {
      for (const artist of artists) upsert(this.artists, { ...artist, $modelType: 'Artist' });
      for (const { artist, ...album } of albums) {
        upsert(this.albums, { ...album, $modelType: 'Album', artistRef: { $modelType: 'artistsRef', id: artist } });
      }
      return tracks.map(({ album, ...track }) =>
        upsert(this.tracks, { ...track, $modelType: 'Track', albumRef: { $modelType: 'albumsRef', id: album } }),
      );
    }
  },
  { merge: modelAction },
);

export function create() {
  const root = new Root({});
  return {
    decodesDates: true,
    load: (text) => root.merge(toTables(JSON.parse(text).data.tracks)),
    rename: (id, name) => root.tracks[id].setName(name),
    watchTrack(id, listener) {
      const track = root.tracks[id];
      return reaction(
        () => track.name,
        () => listener(track),
      );
    },
    watchList: (rows, listener) => onPatches(root, () => listener(rows)),
  };
}
