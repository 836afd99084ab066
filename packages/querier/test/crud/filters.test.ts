import { UnsupportedError, defineModel, t, type Filter } from '@rxrepo/data';
import type { CrudConfig } from '@rxrepo/querier/crud';
import { describe, expect, it } from 'vitest';
import { Engine } from './engine.js';
import { Album } from './models.js';
import { failure, seeded, years } from './seed.js';
import { flat, flatConfig } from './servers/flat.js';
import { nested } from './servers/nested.js';
import { paged } from './servers/paged.js';

const sdl = 'scalar JSON type Album { id: ID! } type Query { albums(where: JSON, sort: JSON): [Album!]! }';
const list = { field: 'albums', args: { 'where: JSON': '$where', 'sort: JSON': '$sort' } };

/** The variables that a filter is sent as, or the message of its refusal, which comes before any request. */
async function spelled(config: CrudConfig, filter: Filter<Album>, model: typeof Album = Album) {
  const engine = new Engine(sdl, { albums: [] }, { list, ...config });
  try {
    await model.findAll(filter, ['id'], engine.options);
    return engine.sent[0]!.variables.where ?? engine.sent[0]!.variables.sort;
  } catch (error) {
    expect(error).toBeInstanceOf(UnsupportedError);
    expect(engine.sent).toEqual([]);
    return (error as Error).message;
  }
}

const operators = { eq: 'eq', ne: 'ne', gt: 'gt', lt: 'lt', notNull: 'set' };

describe('a filter', () => {
  const where = (config: CrudConfig.Where, given: Filter<Album>['where']) =>
    spelled({ where: config }, { where: given });

  it('keeps nulls out of a negation, unless they cannot get in', async () => {
    expect(await where({ operators }, { year: { ne: 1 } })).toEqual({ year: { ne: 1, set: true } });
    expect(await where({ operators }, { title: { ne: 'a' } })).toEqual({ title: { ne: 'a' } });
    expect(await where({ operators, excludesNulls: true }, { year: { ne: 1 } })).toEqual({ year: { ne: 1 } });
    expect(await where({ operators, excludesNulls: ['year'] }, { year: { ne: 1 } })).toEqual({ year: { ne: 1 } });
    expect(await where({ operators: { ne: 'ne' } }, { year: { ne: 1 } })).toMatch(
      /^Album\.year: .*`ne`.*where\.operators/,
    );
  });

  it('never lets one condition overwrite another', async () => {
    const both = { and: [{ year: { gt: 1 } }, { year: { gt: 2 } }] };
    expect(await where({ operators }, both)).toMatch(/"gt" twice.*where\.and/);
    expect(await where({ operators, test: { '<field>_<op>': '$value' } }, both)).toMatch(/"year_gt" twice/);
    expect(await where({ operators, and: 'AND' }, both)).toEqual({ AND: [{ year: { gt: 1 } }, { year: { gt: 2 } }] });
  });

  it('does not let a modifier of one comparison reach another', async () => {
    const icontains = { '<field>': { contains: '$value', mode: 'insensitive' } };
    const given = { title: { contains: 'a', ne: 'A' } };
    expect(await where({ operators: { ...operators, icontains } }, given)).toMatch(/"title" twice/);
  });

  it('does not join two conditions on a many into one on a single member', async () => {
    const config = { operators, some: { '<field>': { some: '$where' } } };
    expect(await where(config, { 'tags.name': 'a', 'tags.id': 'b' })).toMatch(/"tags" twice/);
  });

  it('takes one condition, or alternatives, on a many that is compared as one field', async () => {
    const config = { fields: { 'tags.id': { eq: 'eq' }, year: { eq: 'eq' } }, and: 'AND', or: 'OR' };
    const tags = [{ 'tags.id': 'a' }, { 'tags.id': 'b' }];
    expect(await where(config, { and: tags })).toMatch(/^Album\.tags: .*one condition.*where\.some/);
    expect(await where(config, { or: tags, year: 1 })).toEqual({
      AND: [{ OR: [{ tags: { eq: 'a' } }, { tags: { eq: 'b' } }] }, { year: { eq: 1 } }],
    });
  });

  it('makes `or` outermost where there is no list for `and`', async () => {
    const given = { title: 'a', year: { in: [1, 2] } };
    const [title, one, two] = [{ title: { eq: 'a' } }, { year: { eq: 1 } }, { year: { eq: 2 } }];
    expect(await where({ operators, or: 'OR' }, given)).toEqual({
      OR: [
        { ...title, ...one },
        { ...title, ...two },
      ],
    });
    const chain = (key: string) => ({ '...': '$first', [key]: '$rest' });
    expect(await where({ operators, and: chain('AND'), or: chain('OR') }, given)).toEqual({
      ...title,
      AND: one,
      OR: { ...title, AND: two },
    });
    expect(await where({ operators }, given)).toMatch(/where\.or/);
  });

  it('matches text only in a way that says the whole pattern', async () => {
    const contains = { operators: { icontains: '' }, test: { '<field>Contains<op>': '$value' } };
    expect(await where(contains, { title: { contains: '5%_\\' } })).toEqual({ titleContains: '5%_\\' });
    expect(await where(contains, { title: { like: '%a%' } })).toEqual({ titleContains: 'a' });
    expect(await where(contains, { title: { like: 'a_c' } })).toMatch(/no exact form of `like`/);
    expect(await where({ operators: { ilike: 'ilike' } }, { title: { contains: '5%' } })).toEqual({
      title: { ilike: '%5\\%%' },
    });
  });

  it('gives each field only its own operators', async () => {
    const config = { operators, groups: { Number: ['gt' as const] }, fields: { year: 'Number', title: { eq: 'is' } } };
    expect(await where(config, { year: { gt: 1 }, title: 'a' })).toEqual({ year: { gt: 1 }, title: { is: 'a' } });
    expect(await where(config, { year: 1 })).toMatch(/^Album\.year: .*where\.fields/);
    expect(await where(config, { linerNotes: 'a' })).toMatch(/^Album\.linerNotes: /);
    expect(await where(config, { 'artist.name': 'a' })).toMatch(/^Album\.artist\.name: .*where\.one/);
  });

  it('compares a link as one field, and converts its values', async () => {
    const config = { fields: { 'artist.id': { in: { '<field>': { in: '$value|number' } } } } };
    expect(await where(config, { 'artist.id': '7' })).toEqual({ artist: { in: [7] } });
  });

  it("compares a link's identifier as its key column", async () => {
    class Keyed extends defineModel('Album', {
      id: t.string(),
      parentId: t.string(),
      parent: t.one(() => Album, { key: 'parentId' }),
    }) {}
    const sent = await spelled({ where: { operators } }, { where: { 'parent.id': 'a' } } as never, Keyed);
    expect(sent).toEqual({ parentId: { eq: 'a' } });
  });

  it('finds a field behind a missing one to be null', async () => {
    const store = seeded(3);
    store.tables.Album[1]!.artistId = null;
    expect(
      years((await Album.findAll({ where: { 'artist.name': null } }, ['year'], nested(store).options)).result),
    ).toEqual([1]);
  });

  it('leaves a value that looks like a placeholder as it is', async () => {
    for (const title of ['$where', '$value', '<field>', '$$', '$&']) {
      expect(await where({ operators, and: 'AND' }, { title, year: 1 })).toEqual({
        AND: [{ title: { eq: title } }, { year: { eq: 1 } }],
      });
    }
  });

  it('is a list of tests inside an options object', async () => {
    const engine = paged(seeded(9));
    const { result } = await Album.findAll(
      { where: { year: { gt: 2, lt: 5 } }, sort: 'year', dir: 'desc' },
      ['year'],
      engine.options,
    );
    expect(years(result)).toEqual([4, 3]);
    expect(engine.sent[0]!.variables).toMatchObject({ tenant: 'main', options: { sort: '-year,id' } });
  });

  it('is shared out among flat arguments, and none of it is dropped', async () => {
    const engine = flat(seeded(3));
    await Album.findAll({ where: { 'artist.id': 'artist', year: 1 } }, ['year'], engine.options);
    expect(engine.sent[0]!.variables).toEqual({ limit: 100, artistId: 'artist', filter: { year: 1 } });
    const config = { list: { field: 'albums', args: { 'where: JSON': '$where.title' } }, where: { operators } };
    expect(await spelled(config, { where: { title: 'a', year: 1 } })).toMatch(
      /no argument takes \$where\.year.*list\.args/,
    );
    expect(await spelled({}, { where: { year: 1 } })).toMatch(/cannot filter/);
  });
});

describe("a filter's args", () => {
  it('are sent where they are declared, over their defaults', async () => {
    const store = seeded(3, 2);
    store.tables.Album[1]!.tagIds = ['t00001'];
    const { options } = flat(store, { ...flatConfig, list: { ...flatConfig.list, defaults: { withTag: 't00000' } } });
    expect(years((await Album.findAll({}, ['year'], options)).result)).toEqual([0, 2]);
    expect(years((await Album.findAll({ args: { withTag: 't00001' } }, ['year'], options)).result)).toEqual([0, 1, 2]);
  });

  it('are an error if they are undeclared, or required and missing', async () => {
    const error = await failure(Album.findAll({ args: { tag: 'x' } }, ['year'], flat().options));
    expect(error.message).toMatch(/no argument takes \$args\.tag/);
    expect(await spelled({ list: { field: 'albums', args: { 'where: JSON!': '$args.kind' } } }, {})).toMatch(
      /needs \$args\.kind/,
    );
  });
});

describe('a sort', () => {
  const two = { sort: [{ path: 'linerNotes', dir: 'desc' }, { path: 'year' }] } as Filter<Album>;

  it.each<[CrudConfig.Sort, unknown]>([
    [{ key: { '<field>': '$dir' }, combine: 'list' }, [{ linerNotes: 'DESC' }, { year: 'ASC' }, { id: 'ASC' }]],
    [{ key: '<FIELD>_<dir>', combine: 'list', fields: ['linerNotes', 'year'] }, ['LINER_NOTES_DESC', 'YEAR_ASC']],
    [
      { key: '<field>:<dir>', asc: 'up', desc: 'down', combine: 'space', names: { id: 'pk' } },
      'linerNotes:down year:up pk:up',
    ],
    [
      { key: { '<field>': { reverse: '$dir', rank: '$priority' } }, asc: false, desc: true, combine: 'object' },
      { linerNotes: { reverse: true, rank: 3 }, year: { reverse: false, rank: 2 }, id: { reverse: false, rank: 1 } },
    ],
  ])('is spelled as %j', async (sort, expected) => {
    expect(await spelled({ sort }, two)).toEqual(expected);
  });

  it('has one key where the server takes no more, or would not see their order', async () => {
    for (const sort of [{ key: { '<field>': '$dir' } }, { key: { '<field>': '$dir' }, combine: 'object' as const }]) {
      expect(await spelled({ sort }, { sort: 'year' })).toEqual({ year: 'ASC' });
      expect(await spelled({ sort }, {})).toEqual({ id: 'ASC' });
      expect(await spelled({ sort }, two)).toMatch(/one key.*sort\.combine/);
    }
  });

  it('has a default for a server that needs one', async () => {
    expect(await spelled({ sort: { key: '<FIELD>', fields: ['year'], default: 'ANY' } }, {})).toBe('ANY');
  });

  it('fills separate arguments', async () => {
    const args = { 'where: JSON': '$sort.by', 'sort: JSON': '$sort.order' };
    const engine = new Engine(
      sdl,
      { albums: [] },
      { list: { field: 'albums', args }, sort: { key: { by: '<FIELD>', order: '$dir' } } },
    );
    await Album.findAll({ sort: 'year', dir: 'desc' }, ['id'], engine.options);
    expect(engine.sent[0]!.variables).toEqual({ where: 'YEAR', sort: 'DESC' });
  });

  it('goes through a one, and refuses what the server lacks', async () => {
    const key = { '<field>': '$dir' };
    expect(await spelled({ sort: { key, one: { '<field>': '$sort' } } }, { sort: 'artist.name' })).toEqual({
      artist: { name: 'ASC' },
    });
    expect(await spelled({ sort: { key } }, { sort: 'artist.name' })).toMatch(/sort\.one/);
    expect(await spelled({ sort: { key, fields: ['title'] } }, { sort: 'year' })).toMatch(
      /^Album\.year: .*sort\.fields/,
    );
    expect(await spelled({ sort: { key, names: { year: { desc: 'NEWEST' } } } }, { sort: 'year' })).toMatch(
      /cannot sort/,
    );
    expect(await spelled({}, { sort: 'year' })).toMatch(/`sort`/);
  });
});
