// TanStack DB: a synced collection per type and one ordered live query that joins them.
// It does not normalize, so the adapter splits the response and writes only the rows that changed.
// Variant `direct` never starts the live query and joins by hand with collection.get.
import { BasicIndex, createCollection, createLiveQueryCollection, eq } from '@tanstack/db';
import { toTables } from '../workload.mjs';

function createTable() {
  let sync;
  const collection = createCollection({
    getKey: (row) => row.id,
    startSync: true,
    autoIndex: 'eager',
    defaultIndexType: BasicIndex,
    sync: { sync: (params) => void (sync = params) },
  });
  function upsert(rows) {
    sync.begin();
    for (const row of rows) {
      const old = collection.get(row.id);
      if (!old) sync.write({ type: 'insert', value: row });
      else if (Object.keys(row).some((key) => row[key] !== old[key])) sync.write({ type: 'update', value: row });
    }
    sync.commit();
    if (!collection.isReady()) sync.markReady();
  }
  return { collection, upsert };
}

export function create(variant) {
  const direct = variant === 'direct';
  const [artists, albums, tracks] = [createTable(), createTable(), createTable()];
  const list = createLiveQueryCollection((q) =>
    q
      .from({ track: tracks.collection })
      .join({ album: albums.collection }, ({ track, album }) => eq(track.album, album.id))
      .join({ artist: artists.collection }, ({ album, artist }) => eq(album.artist, artist.id))
      .orderBy(({ track }) => track.position)
      .select(({ track, album, artist }) => ({
        id: track.id,
        __typename: track.__typename,
        name: track.name,
        composer: track.composer,
        milliseconds: track.milliseconds,
        unitPrice: track.unitPrice,
        releasedAt: track.releasedAt,
        album: {
          id: album.id,
          __typename: album.__typename,
          title: album.title,
          artist: { id: artist.id, __typename: artist.__typename, name: artist.name },
        },
      })),
  );
  const joinByHand = ({ id }) => {
    const track = tracks.collection.get(id);
    const album = albums.collection.get(track.album);
    return { ...track, album: { ...album, artist: artists.collection.get(album.artist) } };
  };
  const stopper = (subscription) => () => subscription.unsubscribe();

  return {
    load(text) {
      const tables = toTables(JSON.parse(text).data.tracks);
      tables.tracks.forEach((track, position) => (track.position = position));
      artists.upsert(tables.artists);
      albums.upsert(tables.albums);
      tracks.upsert(tables.tracks);
      return direct ? tables.tracks.map(joinByHand) : list.toArrayWhenReady();
    },
    rename: (id, name) => tracks.upsert([{ id, name }]),
    watchTrack: (id, listener) =>
      stopper(
        tracks.collection.subscribeChanges(([change]) => listener(change?.value), {
          includeInitialState: true,
          where: (track) => eq(track.id, id),
        }),
      ),
    watchList: (rows, listener) =>
      stopper(
        direct
          ? tracks.collection.subscribeChanges(() => listener(rows.map(joinByHand)))
          : list.subscribeChanges(() => listener(list.toArray)),
      ),
    async dispose() {
      for (const collection of [list, tracks.collection, albums.collection, artists.collection])
        await collection.cleanup();
    },
  };
}
