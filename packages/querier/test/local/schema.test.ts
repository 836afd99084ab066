import { DefinitionError, LimitError, ValidationError, defineModel, t } from '@rxrepo/data';
import { createSchema } from '@rxrepo/querier/local';
import { buildSchema, printSchema, printType, validateSchema } from 'graphql';
import { describe, expect, it } from 'vitest';
import { models } from '../conformance/models.js';
import { serve } from './serve.js';

const squeezed = (text: string) => text.replace(/\s+/g, ' ');

describe('the schema', () => {
  it('has the names of the deployed protocol, and nothing that is not nullable', () => {
    const schema = createSchema([models.Tag]);
    const sdl = squeezed(printSchema(schema));
    expect(validateSchema(buildSchema(printSchema(schema)))).toEqual([]);
    expect(sdl).not.toContain('!');
    for (const part of [
      'getTags(params: FilterSortPaginateInput): TagPage',
      'getTag(entity: TagInput): Tag',
      'saveTag(entity: TagInput): Tag saveTags(entities: [TagInput]): [Tag]',
      'deleteTag(id: String): Boolean deleteTags(ids: [String]): Boolean',
      'changed(types: [String]): [String]',
      'type Tag { id: Int label: String bookTags(first: Int): [BookTag] }',
      'input FilterSortPaginateInput { dir: String expression: QueryExpressionInput page: Int search: String size: Int sort: String }',
      'input QueryExpressionInput { conjunction: QueryConjunctionInput entity: QueryEntityInput }',
      'input QueryConjunctionInput { operands: [QueryExpressionInput] operator: ConjunctionOperator }',
      'input QueryEntityInput { operator: QueryOperator path: String value: String }',
      'getAuthors(',
      'scalar UUID',
    ]) {
      expect(sdl).toContain(part);
    }
  });

  it('gives each field its wire name and type, and leaves transient ones out', () => {
    const size = t.enum(['S', 'L'], { scalar: 'Size' });
    const Shirt = defineModel('Shirt', {
      id: t.string({ scalar: 'ID', name: 'shirt_id' }),
      size,
      sizes: t.array(size),
      fit: t.enum(['slim', 'wide']),
      stage: t.enum(['in-stock', 'sold']),
      box: t.object({ width: t.number() }),
      label: t.object({ text: t.string() }, { scalar: 'jsonb' }),
      picked: t.boolean({ transient: true }),
    });
    expect(squeezed(printType(createSchema([Shirt]).getType('Shirt')!))).toBe(
      'type Shirt { shirt_id: ID size: Size sizes: [Size] fit: ShirtFit stage: String box: ShirtBox label: jsonb }',
    );
  });

  it('makes way for models named like the types that it invents', () => {
    const served = ['Subscription', 'Query', 'QueryPage'].map((name) => defineModel(name, { id: t.int() }));
    const { schema, ids } = serve(served, { Subscription: [{}] });
    expect(validateSchema(schema)).toEqual([]);
    expect(ids('Subscriptions')).toEqual([1]);
  });

  it.each([
    ['no model with an identifier', () => [defineModel('Point', { x: t.int() })], 'at least one model'],
    ['something other than a class', () => [undefined as any], 'list of model classes'],
    ['two models of one name', () => [1, 2].map(() => defineModel('Twin', { id: t.int() })), 'Twin: two models'],
    [
      'a plural that equals the singular',
      () => [defineModel('Fish', { id: t.int() }, { plural: 'Fish' })],
      'Fish: its plural is the same as its singular, so getFish would have to find both one row and a list. Set the plural',
    ],
    ['a scalar named like a model', () => [defineModel('Coin', { id: t.int({ scalar: 'Coin' }) })], 'Coin.id'],
    [
      'one enum name for different members',
      () => [
        defineModel('Lamp', {
          id: t.int(),
          a: t.enum(['ON'], { scalar: 'Mode' }),
          b: t.enum(['OFF'], { scalar: 'Mode' }),
        }),
      ],
      'the enum Mode',
    ],
  ])('refuses %s', (_, served, message) => {
    expect(() => createSchema(served())).toThrow(DefinitionError);
    expect(() => createSchema(served())).toThrow(message);
  });
});

describe('seed rows', () => {
  const Event = defineModel('Event', {
    id: t.int({ name: 'event_id' }),
    startsAt: t.date({ name: 'starts_at' }),
    day: t.day(),
    seats: t.bigint(),
    price: t.decimal(),
    open: t.boolean(),
    kind: t.enum(['GIG', 'TALK']),
    notes: t.json(),
    tags: t.array(t.string()),
    venue: t.object({ builtAt: t.date({ name: 'built_at' }) }, { scalar: 'JSON' }),
    picked: t.boolean({ transient: true }),
  });
  const seed = (...rows: any[]) => serve([Event], { Event: rows });

  it('take wire or model names, Dates and bigints', () => {
    const when = new Date('2024-01-02T00:00:00Z');
    const { run } = seed(
      {
        id: 1,
        startsAt: when,
        day: when,
        seats: 2n ** 60n,
        price: 1.5,
        venue: { builtAt: when, more: 1 },
        picked: true,
      },
      { event_id: 2, starts_at: '2024-01-02 03:00:00.123456+02', day: '2024-01-02', seats: 3, price: '1.50' },
    );
    const midnight = '2024-01-02T00:00:00.000+00:00';
    expect(run('{ getEvents { result { event_id starts_at day seats price venue } } }').result).toEqual([
      {
        event_id: 1,
        starts_at: midnight,
        day: '2024-01-02',
        seats: '1152921504606846976',
        price: '1.5',
        venue: { built_at: midnight, more: 1 },
      },
      {
        event_id: 2,
        starts_at: '2024-01-02T01:00:00.123+00:00',
        day: '2024-01-02',
        seats: '3',
        price: '1.50',
        venue: null,
      },
    ]);
  });

  it('are copied, and so are replies', () => {
    const row = { id: 1, notes: { list: [1] }, tags: ['a'] };
    const { run } = seed(row);
    const read = () => run('{ getEvent(entity: { event_id: 1 }) { notes tags } }');
    for (const copy of [row, read()]) {
      copy.notes.list.push(2);
      copy.tags.push('b');
    }
    expect(read()).toEqual({ notes: { list: [1] }, tags: ['a'] });
  });

  it('get identifiers that no later row brings', () => {
    const { run } = seed({ kind: 'GIG' }, { id: 1, kind: 'TALK' });
    expect(run('{ getEvents { result { event_id kind } } }').result).toEqual([
      { event_id: 1, kind: 'TALK' },
      { event_id: 2, kind: 'GIG' },
    ]);
  });

  it('may be nested, and may point to rows that come later', () => {
    const { run } = serve([models.Author], {
      Book: [{ title: 'Early', author: { id: 5 } }],
      Author: [{ id: 5, name: 'Late', pupils: [{ name: 'Nested' }] }],
    });
    expect(run('{ getAuthor(entity: { id: 5 }) { name books { title } pupils { id name } } }')).toEqual({
      name: 'Late',
      books: [{ title: 'Early' }],
      pupils: [{ id: 6, name: 'Nested' }],
    });
  });

  it('keep __proto__ and constructor keys inert', () => {
    const { run } = seed(
      JSON.parse('{"id":1,"__proto__":{"open":true},"constructor":1,"notes":{"__proto__":{"x":1}}}'),
    );
    const { open, notes } = run('{ getEvent(entity: { event_id: 1 }) { open notes } }');
    expect([open, notes.x, JSON.stringify(notes)]).toEqual([null, undefined, '{"__proto__":{"x":1}}']);
  });

  it.each([
    [[{ id: 1 }, { id: '1' }], 'Event.1: The row has the same identifier as Event.0'],
    [[null], 'Event.0: Expected a plain object'],
    [[{ id: 1, event_id: 1 }], 'Give id or event_id, not both'],
    [[{ titel: 'x' }], 'Event.0.titel: No such field'],
    [[{ id: 1.5 }], 'Event.0.id: Expected a whole number'],
    [[{ id: '' }], 'Event.0.id: Expected a whole number'],
    [[{ id: 2 ** 31 }], '32 bits'],
    [[{ startsAt: '02/01/2024' }], 'Event.0.startsAt: Expected a date'],
    [[{ startsAt: '2023-02-30T00:00:00Z' }], 'Expected a date'],
    [[{ day: new Date('2024-01-01T23:00:00Z') }], 'Expected a day'],
    [[{ seats: 2 ** 60 }], 'Event.0.seats'],
    [[{ price: '1,5' }], 'Expected a decimal'],
    [[{ open: 'yes' }], 'Expected true or false'],
    [[{ kind: 'gig' }], 'Expected one of GIG, TALK'],
    [[{ tags: 'a' }], 'Expected an array'],
    [[{ tags: ['a', 2] }], 'Event.0.tags.1: Expected text'],
    [[{ notes: new Map() }], 'Expected JSON'],
  ])('%j are refused: %s', (rows, message) => {
    expect(() => seed(...rows)).toThrow(ValidationError);
    expect(() => seed(...rows)).toThrow(message);
  });

  it('are refused under an unknown name, outside an array, or with a cycle', () => {
    expect(() => serve([Event], { Events: [] })).toThrow('Events: No such model. The models are Event.');
    expect(() => serve([Event], { Event: {} as any })).toThrow('Event: Expected an array');
    const author: any = { name: 'Loop' };
    author.mentor = author;
    expect(() => serve([models.Author], { Author: [author] })).toThrow(LimitError);
    expect(() => seed({ notes: author })).toThrow(LimitError);
  });
});
