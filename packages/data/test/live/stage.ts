import { Scope, defineModel, t, type Dialect } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import type { Observable } from 'rxjs';
import { onTestFinished, vi } from 'vitest';
import { Link, drain } from './link.js';

export class Artist extends defineModel('Artist', {
  id: t.int(),
  name: t.string({ required: true }),
  born: t.int(),
  albums: t.many<Album>(() => Album, { inverse: 'artist' }),
}) {}

export class Album extends defineModel('Album', {
  id: t.int(),
  title: t.string({ required: true }),
  year: t.int(),
  artistId: t.int(),
  artist: t.one<Artist>(() => Artist, { key: 'artistId' }),
}) {}

export const data = {
  Artist: [
    { id: 1, name: 'Ada', born: 1940 },
    { id: 2, name: 'Bo', born: 1960 },
  ],
  Album: [
    { id: 1, title: 'Dawn', year: 1970, artistId: 1 },
    { id: 2, title: 'Noon', year: 1980, artistId: 1 },
    { id: 3, title: 'Dusk', year: 1990, artistId: 2 },
    { id: 4, title: 'Night', year: 2000, artistId: 2 },
  ],
};

/** Lets time pass, and with it every reply that is not held. */
export async function pass(milliseconds = 200) {
  await drain();
  for (let left = milliseconds; left > 0; left -= 10) {
    vi.advanceTimersByTime(Math.min(left, 10));
    await drain();
  }
}

/** Subscribes until the test ends, and keeps what is emitted. */
export function record<T>(source: Observable<T>) {
  const seen = { all: [] as T[], last: undefined as T, completed: false, stop: () => subscription.unsubscribe() };
  const subscription = source.subscribe({
    next: (value) => seen.all.push((seen.last = value)),
    complete: () => (seen.completed = true),
  });
  onTestFinished(seen.stop);
  return seen;
}

/** Starts an operation now. The promise gives its value, or its error. */
export function start<T>(operation: PromiseLike<T>): Promise<any> {
  return Promise.resolve(operation.then(undefined, (error: unknown) => error));
}

export const ids = ({ result }: { result: readonly { id?: number | null }[] }) => result.map(({ id }) => id);

/** A scope behind a link to a server, under fake timers, and the scope of another client of that server. */
export function stage({
  server = new LocalQuerier([Album], { data }),
  dialect,
}: { server?: LocalQuerier; dialect?: Dialect } = {}) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const link = new Link(server, dialect);
  const scope = new Scope({ queriers: [link] });
  const options = { scope };
  const other = { scope: new Scope({ queriers: [server] }) };
  return {
    server,
    link,
    scope,
    options,
    other,
    album: async (id: number) => (await Album.findOne({ id }, undefined, options))! as Album,
    artist: async (id: number) => (await Artist.findOne({ id }, undefined, options))! as Artist,
    /** The row as the server has it now. */
    stored: async (id: number) =>
      (await Album.findOne({ id }, undefined, { scope: new Scope({ queriers: [server] }) }))?.serialize(),
    /** Changes a row as another client. */
    elsewhere: async (id: number, shape: { title?: string; year?: number; artistId?: number }) => {
      const row = (await Album.findOne({ id }, undefined, other))!;
      await Object.assign(row, shape).save();
    },
    /** Subscribes, waits for the first answer, and forgets the calls and emissions so far. */
    watch: async <T>(source: Observable<T>) => {
      const seen = record(source);
      await pass(10);
      link.calls = [];
      seen.all.length = 0;
      return seen;
    },
    /** Holds all further calls, and forgets those so far. */
    hold: () => {
      link.calls = [];
      link.holding = true;
    },
  };
}
