import { Scope, defineModel, t, type Querier } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { defer, finalize, switchMap } from 'rxjs';
import { vi } from 'vitest';

export class Artist extends defineModel('Artist', {
  id: t.int(),
  name: t.string(),
  albums: t.many<Album>(() => Album, { inverse: 'artist' }),
}) {}

export class Album extends defineModel('Album', {
  id: t.int(),
  title: t.string({ required: true }),
  year: t.int(),
  price: t.decimal(),
  released: t.date(),
  tags: t.array(t.string()),
  artistId: t.int(),
  artist: t.one<Artist>(() => Artist, { key: 'artistId' }),
}) {}

const data = {
  Artist: [{ id: 1, name: 'Tides' }],
  Album: ['Ebb', 'Flow', 'Neap'].map((title, index) => ({
    id: index + 1,
    title,
    year: 2001 + index,
    released: `${2001 + index}-01-01T00:00:00Z`,
    tags: [],
    artistId: 1,
  })),
};

/** A server that counts its queries and open subscriptions, and can be made to wait or fail. */
class Server extends LocalQuerier {
  queries = 0;
  subscriptions = 0;
  failing = false;
  private gate: Promise<void> = Promise.resolve();

  /** Holds back replies until the returned function is called. */
  hold() {
    let release!: () => void;
    this.gate = new Promise((resolve) => (release = resolve));
    return release;
  }

  override commit(operation: string, variables?: Querier.Variables) {
    const streams = Number(operation.startsWith('subscription'));
    return defer(async () => {
      this.queries += Number(operation.startsWith('query'));
      this.subscriptions += streams;
      await this.gate;
      if (this.failing) throw new Error('The server is down.');
    }).pipe(
      switchMap(() => super.commit(operation, variables)),
      finalize(() => (this.subscriptions -= streams)),
    );
  }
}

export function shop() {
  const server = new Server([Artist, Album], { data });
  const scope = new Scope({ queriers: [server] });
  const load = async () =>
    (await Album.findAll({ sort: 'id' }, ['title', 'year', 'tags', { artist: ['name'] }], { scope })).result;
  return { server, scope, load };
}

export const until = <T>(check: () => T) => vi.waitFor(check, { timeout: 15_000, interval: 5 });

/** Lets everything that is already queued run, such as a fetch that should not happen. */
export const idle = () => new Promise((resolve) => setTimeout(resolve));

export function type(input: HTMLInputElement, text: string) {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}
