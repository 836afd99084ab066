import { LimitError, Querier, Scope } from '@rxrepo/data';
import { of } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { drain } from './link.js';
import { Album, Artist, ids, record, start } from './stage.js';

const LIMIT = 500_000;

/** A server that gives any reply it is handed, since executing one of this size would take minutes. */
class Canned extends Querier {
  readonly types = new Set<Querier.Type>(['query']);
  reply: object = {};

  priority() {
    return 0;
  }

  commit() {
    return of(this.reply);
  }
}

const rows = (length: number, more?: (id: number) => object) =>
  Array.from({ length }, (_, id) => ({ id, year: 2020, ...more?.(id) }));
const page = (result: object[]) => ({ getAlbums: { result, total: result.length } });

/** A scope that has album 1, from 1970. */
function canned() {
  const server = new Canned();
  const options = { scope: new Scope({ queriers: [server] }) };
  return { server, options, known: Album.hydrate({ id: 1, year: 1970 }, options) };
}

/** Reads whose reply has a given number of rows in all. Each gives the number of albums that it got. */
const reads = {
  'in a list': (server: Canned, count: number, options: object) => {
    server.reply = page(rows(count));
    return Album.findAll({}, ['year'], options).then(({ result }) => result.length);
  },
  'in a row and its many': (server: Canned, count: number, options: object) => {
    server.reply = { getArtist: { id: 1, albums: rows(count - 1) } };
    return Artist.findOne({ id: 1 }, [{ albums: ['year'] }], options).then((row) => row!.albums.length + 1);
  },
  'in a list and its ones': (server: Canned, count: number, options: object) => {
    server.reply = page(rows(Math.ceil(count / 2), (id) => ({ artist: id * 2 + 1 < count ? { id } : null })));
    return Album.findAll({}, ['year', { artist: [] }], options).then(({ result }) => result.length * 2);
  },
};

describe.each(Object.entries(reads))('the rows of a reply, %s,', (_, read) => {
  it('may be 500,000', async () => {
    const { server, options, known } = canned();
    expect([await read(server, LIMIT, options), known.year]).toEqual([LIMIT, 2020]);
  });

  it('are a LimitError at 500,001, which leaves the scope as it was', async () => {
    const { server, options, known } = canned();
    const error = await start(read(server, LIMIT + 1, options));
    expect(error).toBeInstanceOf(LimitError);
    expect(error.message).toMatch(/500,?000/);
    expect([known.year, Album.peek(0, options), Artist.peek(1, options)]).toEqual([1970, undefined, undefined]);
  });
});

describe('a reply with too many rows', () => {
  it('is refused under allowErrors too', async () => {
    const { server, options } = canned();
    const outcome = await start(reads['in a list'](server, LIMIT + 1, { ...options, allowErrors: true }));
    expect(outcome).toBeInstanceOf(LimitError);
  });

  it('is the error of a live list, which keeps its last answer', async () => {
    const { server, options } = canned();
    server.reply = page(rows(2));
    const live = Album.watchAll({}, ['year'], options);
    const list = record(live);
    await drain();
    server.reply = page(rows(LIMIT + 1));
    await live.refetch();
    expect(list.last.error).toBeInstanceOf(LimitError);
    expect(ids(list.last)).toEqual([0, 1]);
  });
});
