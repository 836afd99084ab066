// Work of other shapes than the peers' benchmark has. A scenario takes a size and gives:
//   units   what its time is divided by
//   run()   the measured work; what it returns is held while the heap is measured
//   floor() optionally, the least that the same work could cost
import assert from 'node:assert/strict';
import { HasOne, Model, Property, Querier, Scope, defineModel, sgrud, t } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { defer, filter, firstValueFrom, of } from 'rxjs';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));

/** A scope whose server is a function from variables to the text of a reply. */
function scopeOf(reply) {
  class TextQuerier extends Querier {
    types = new Set(['query', 'mutation']);
    dialect = { ...sgrud(), ordered: true };
    priority = () => 0;
    commit = (_, variables) => defer(() => of(JSON.parse(reply(variables))));
  }
  return new Scope({ queriers: [new TextQuerier()] });
}

const pageOf = (Type, result) => JSON.stringify({ [`get${Type.plural}`]: { result, total: result.length } });

/** Loads rows into an empty scope and reads the named fields of each. */
function loading(Type, rows, graph, names) {
  const text = pageOf(Type, rows);
  const readAll = (result) => {
    let read = 0;
    for (const row of result) for (const name of names) if (row[name] !== undefined) read++;
    assert.equal(read, rows.length * names.length);
    return result;
  };
  return {
    units: rows.length,
    floor: () => readAll(JSON.parse(text)[`get${Type.plural}`].result),
    run: async () => readAll((await Type.findAll({}, graph, { scope: scopeOf(() => text) })).result),
  };
}

const columns = times(40, (index) => `c${index}`);
const kinds = [
  [t.int, (row) => row],
  [t.decimal, (row) => `${row}.50`],
  [t.string, (row) => `text ${row}`],
  [t.boolean, (row) => row % 2 === 0],
];
const Wide = defineModel('Wide', {
  id: t.int(),
  ...Object.fromEntries(columns.map((name, index) => [name, kinds[index % 4][0]()])),
});

// What a compiler makes of `@Property(() => String) declare name` and so on.
class Author extends Model {
  [Symbol.toStringTag] = 'Author';
}
Property(() => String)(Author.prototype, 'name');
class Post extends Model {
  [Symbol.toStringTag] = 'Post';
}
Property(() => String)(Post.prototype, 'title');
Property(() => Number)(Post.prototype, 'likes');
HasOne(() => Author)(Post.prototype, 'author');

const Album = defineModel('Album', {
  id: t.int(),
  title: t.string(),
  tracks: t.many(() => Track, { inverse: 'album' }),
});
const Track = defineModel('Track', {
  id: t.int(),
  name: t.string({ required: true }),
  rank: t.int(),
  albumId: t.int(),
  album: t.one(() => Album, { key: 'albumId' }),
});
const track = (id) => ({ id, name: `track ${id}`, rank: id * 2 });

export const scenarios = {
  'wide rows: 41 columns, numeric ids, decimals': (n) => {
    const row = (id) => ({ id, ...Object.fromEntries(columns.map((name, index) => [name, kinds[index % 4][1](id)])) });
    return loading(Wide, times(n, row), columns, columns);
  },

  'decorator models with a relation': (n) => {
    const created = '2024-01-02T03:04:05.000+00:00';
    const author = (index) => ({ uuid: `a${index % (n / 10)}`, name: `author ${index % (n / 10)}` });
    const rows = times(n, (index) => ({
      uuid: `p${index}`,
      created,
      title: `post ${index}`,
      likes: index,
      author: author(index),
    }));
    const names = ['created', 'title', 'likes'];
    return loading(Post, rows, [...names, { author: ['name'] }], [...names, 'author']);
  },

  'one small query, repeated': (n) => {
    const text = pageOf(Track, times(5, track));
    return {
      units: n,
      async floor() {
        for (let count = 0; count < n; count++) await Promise.resolve(JSON.parse(text));
      },
      async run() {
        const scope = scopeOf(() => text);
        for (let count = 0; count < n; count++) {
          const { total } = await Track.findAll({ where: { rank: { gte: 0 } }, size: 5 }, ['name', 'rank'], { scope });
          assert.equal(total, 5);
        }
      },
    };
  },

  '1,000 inserts into a sorted live list': (n) => {
    const text = pageOf(Track, times(n, track));
    return {
      units: 1000,
      // Each insert must give the subscriber a new array.
      floor() {
        const rows = times(n, track);
        let shown;
        for (let count = 0; count < 1000; count++) {
          rows.splice((count * 7919) % n, 0, track(count));
          shown = rows.slice();
        }
        assert.equal(shown.length, n + 1000);
      },
      async prepare() {
        let [id, queries] = [n, 0];
        const scope = scopeOf(({ entity }) =>
          entity ? JSON.stringify({ saveTrack: { ...entity, id: id++ } }) : (queries++, text),
        );
        const live = Track.watchAll({ sort: 'rank' }, ['name', 'rank'], { scope });
        let shown;
        live.subscribe(({ result }) => (shown = result));
        await firstValueFrom(live.pipe(filter(({ loading }) => !loading)));
        this.run = async () => {
          for (let count = 0; count < 1000; count++) {
            await new Track({ name: 'new', rank: ((count * 7919) % n) * 2 + 1 }).save(undefined, { scope });
          }
          assert.deepEqual([shown.length, queries], [n + 1000, 1]);
        };
      },
    };
  },

  'saveAll of new rows': (n) => {
    const reply = ({ entities }) => JSON.stringify({ saveTracks: entities.map((entity, id) => ({ ...entity, id })) });
    const shapes = () => times(n, (rank) => ({ name: `track ${rank}`, rank }));
    return {
      units: n,
      floor: () => JSON.parse(reply({ entities: shapes() })),
      async run() {
        const saved = await Track.saveAll(
          shapes().map((shape) => new Track(shape)),
          undefined,
          { scope: scopeOf(reply) },
        );
        assert.equal(saved.at(-1).id, n - 1);
        return saved;
      },
    };
  },

  'LocalQuerier joining albums and tracks': (n) => {
    const data = {
      Album: times(n / 10, (id) => ({ id, title: `album ${id}` })),
      Track: times(n, (id) => ({ ...track(id), albumId: id % (n / 10) })),
    };
    const querier = new LocalQuerier([Album, Track], { data });
    return {
      units: n,
      async run() {
        const scope = new Scope({ queriers: [querier] });
        const where = { 'tracks.rank': { gte: 0 } };
        const { result } = await Album.findAll({ where }, ['title', { tracks: ['name', { album: ['title'] }] }], {
          scope,
        });
        assert.equal(result.flatMap(({ tracks }) => [...tracks]).length, n);
        return result;
      },
    };
  },
};
