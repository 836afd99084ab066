import { DecodeError, DefinitionError, QuerierError, UnsupportedError, defineModel, t } from '@rxrepo/data';
import { crud, type CrudConfig } from '@rxrepo/querier/crud';
import { describe, expect, it } from 'vitest';
import { Engine } from './engine.js';
import { Album, Tag } from './models.js';
import { failure, seeded } from './seed.js';
import { nested, nestedConfig } from './servers/nested.js';
import { relay, relayConfig } from './servers/relay.js';

const list = (args: object) => ({ list: { field: 'albums', args } });

describe('a wrong config names its key', () => {
  it.each<[unknown, RegExp]>([
    [undefined, /the config must be an object/],
    [{ lists: {} }, /lists is an unknown key\. Use one of list,/],
    [{ models: { Album: { list: { row: 'x' } } } }, /models\.Album\.list\.row is an unknown key/],
    [{ constructor: {} }, /constructor is an unknown key/],
    [{ list: {} }, /list\.field is missing/],
    [{ list: {}, models: { Album: {} } }, /models\.Album\.list\.field is missing/],
    [{ list: { field: '<Plural>' } }, /list\.field has the unknown placeholder <Plural>/],
    [{ list: { field: 'albums{id}' } }, /list\.field must be a field name/],
    [{ list: { field: 'albums', rows: 'edges..node' } }, /list\.rows must be a path/],
    [{ list: { field: 'albums', max: 0 } }, /list\.max must be a whole number/],
    [list({ first: '$limit' }), /list\.args\.first must be spelled 'name: Type'/],
    [list({ 'first: [Int': '$limit' }), /list\.args\.first: \[Int has no GraphQL type/],
    [list({ 'first: Int': '$limit', 'first: Int!': 1 }), /declared twice/],
    [list({ 'o: O': { first: '$size' } }), /list\.args\.o: O\.first has the unknown placeholder \$size/],
    [list({ 'o: O': '$data' }), /unknown placeholder \$data/],
    [list({ 'o: O': '$args' }), /unknown placeholder \$args\./],
    [list({ 'o: O': '$limit|int' }), /unknown conversion \|int/],
    [list({ 'o: O': () => 1 }), /must be JSON/],
    [list({ 'after: ID': '$after' }), /list\.cursor is missing/],
    [list({ 'a: Int': '$offset', 'b: Int': '$page1' }), /list\.args must use only one of/],
    [{ update: { field: 'updateAll', args: { 'set: S': '$data' } } }, /update\.args must use \$id/],
    [{ delete: { field: 'deleteAll' } }, /delete\.args must use \$id/],
    [{ create: { field: 'add', errors: [{ message: 'text' }] } }, /create\.errors\[0\]\.at is missing/],
    [{ where: { operators: { contains: 'contains' } } }, /where\.operators\.contains is an unknown key/],
    [{ where: { operators: { eq: { '<field>': 1 } } } }, /where\.operators\.eq must use \$value/],
    [{ where: { test: { '<field>': '<op>' } } }, /where\.test must use \$value/],
    [{ where: { fields: { title: 'Text' } } }, /where\.fields\.title names the group "Text"/],
    [{ where: { and: { AND: '$first' } } }, /where\.and must be a key, or use \$conditions/],
    [{ where: { some: { '<field>': {} } } }, /where\.some must use \$where/],
    [{ sort: { combine: 'list' } }, /sort\.key is missing/],
    [{ links: { one: { set: { '<field>Id': 1 } } } }, /links\.one\.set must use \$value/],
    [{ missing: { message: '(' } }, /missing\.message must be a regular expression/],
    [{ functions: { search: { result: '<name>' } } }, /functions\.search\.result has the unknown placeholder/],
  ])('%j', (config, message) => {
    expect(() => crud(config as CrudConfig)).toThrow(DefinitionError);
    expect(() => crud(config as CrudConfig)).toThrow(message);
  });
});

describe('a config', () => {
  it('may be empty, and then supports nothing', async () => {
    const { options } = nested(undefined, {});
    for (const call of [Album.findAll({}, ['title'], options), Album.findOne({ id: 'a' }, ['title'], options)]) {
      expect(await failure(call)).toBeInstanceOf(UnsupportedError);
    }
  });

  it('may leave shared sections for each model to complete', async () => {
    const config = {
      list: { ...nestedConfig.list, field: undefined },
      models: { Album: { list: { field: 'albums' } } },
    };
    const { options } = nested(seeded(2), config);
    expect((await Album.findAll({}, ['title'], options)).result).toHaveLength(2);
    expect(await failure(Tag.findAll({}, ['name'], options))).toBeInstanceOf(UnsupportedError);
  });

  it('takes other names for a model', async () => {
    class Label extends defineModel('LabelType', { id: t.string(), name: t.string() }) {}
    const { options } = nested(seeded(0, 1), {
      ...nestedConfig,
      models: { LabelType: { name: 'Tag', plural: 'Tags' } },
    });
    expect((await Label.findAll({ where: { name: 'Tag 0' } }, ['name'], options)).total).toBe(1);
  });

  it('keeps constants beside placeholders without a value, and sends an empty filter that is required', async () => {
    const sdl = 'scalar JSON type Tag { id: ID } type Query { tags(a: JSON, b: JSON!, c: [JSON!]!, d: JSON): [Tag!]! }';
    const args = {
      'a: JSON': { $gt: '$$1', '...': '$where' },
      'b: JSON!': '$where',
      'c: [JSON!]!': '$sort',
      'd: JSON': { x: '$sort' },
    };
    const { options, sent } = new Engine(sdl, { tags: [] }, { list: { field: 'tags', args } });
    await Tag.findAll({}, ['id'], options);
    expect(sent[0]!.variables).toEqual({ a: { $gt: '$1' }, b: {}, c: [] });
  });

  it('names further codes of an expired login', () => {
    const expired = (code: string) =>
      new QuerierError('No.', { kind: 'graphql', errors: [{ message: 'No.', extensions: { code } }] });
    const dialect = crud({ unauthorized: ['EXPIRED'] });
    expect(['EXPIRED', 'FORBIDDEN'].map((code) => dialect.isUnauthorized!(expired(code)))).toEqual([true, false]);
  });
});

describe('a row', () => {
  it('is looked for in the whole list if nothing else reaches it', async () => {
    const { options, sent } = relay(seeded(100), { ...relayConfig, find: false });
    expect((await Album.findOne({ id: 'a00040' }, ['year'], options))!.year).toBe(40);
    expect(sent).toHaveLength(2);
    expect(await Album.findOne({ id: 'other' }, ['year'], options)).toBeNull();
  });

  it('is missing if its identifier is that of another type', async () => {
    expect(await Album.findOne({ id: 'artist' }, ['year'], relay(seeded(1)).options)).toBeNull();
  });
});

describe('a reply that does not fit the config names the path', () => {
  const sdl =
    'scalar JSON type Tag { id: ID } type Page { one: Tag all: [Tag] text: String } type Query { tags: Page no: Page }';
  const root = { tags: { one: { id: 'a' }, all: [], text: 'many' }, no: null };

  it.each<[Partial<CrudConfig.List>, string]>([
    [{ rows: 'one' }, 'list of rows at tags.one'],
    [{ rows: 'all', total: 'text' }, 'count at tags.text'],
    [{ rows: 'all', more: 'text' }, 'Boolean at tags.text'],
    [{ field: 'no', rows: 'all' }, 'object at no'],
    [{ field: 'no.all' }, 'value at no.all'],
  ])('%j', async (section, path) => {
    const error = await failure(
      Tag.findAll({}, ['id'], new Engine(sdl, root, { list: { field: 'tags', ...section } }).options),
    );
    expect(error).toBeInstanceOf(DecodeError);
    expect(error.message).toContain(`Tag: the reply has no ${path}.`);
  });
});
