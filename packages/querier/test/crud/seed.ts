import { Store } from './servers/store.js';

/** A store with one artist and some albums of theirs, whose `year` is their position. */
export function seeded(albums: number, tags = 0) {
  const store = new Store();
  const artist = store.insert('Artist', { id: 'artist', name: 'Ada' });
  const pad = (index: number) => String(index).padStart(5, '0');
  const tagIds = Array.from(
    { length: tags },
    (_, index) => store.insert('Tag', { id: `t${pad(index)}`, name: `Tag ${index}` }).id,
  );
  for (let year = 0; year < albums; year++) {
    store.insert('Album', {
      id: `a${pad(year)}`,
      title: `Album ${year}`,
      year,
      artistId: artist.id,
      tagIds: [...tagIds],
    });
  }
  return store;
}

export const range = (from: number, to: number) =>
  Array.from({ length: Math.max(to - from, 0) }, (_, index) => from + index);

export const years = (rows: readonly { year?: number | null }[] | null | undefined) => rows?.map(({ year }) => year);

/** What a call rejects with. */
export async function failure(call: PromiseLike<unknown>): Promise<any> {
  return call.then(
    () => Promise.reject(new Error('The call did not fail.')),
    (error) => error,
  );
}
