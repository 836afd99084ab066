import { DecodeError, Scope, ValidationError, defineModel, t } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { codes, later, serve, stored } from './support.js';

const url = t.custom({
  serialize: (value: URL) => String(value),
  deserialize: (text) => new URL(text),
  scalar: 'String',
});
const cents = t.custom({ serialize: (euros: number) => euros * 100, deserialize: (wire) => wire / 100, scalar: 'Int' });

const Sample: any = defineModel('Sample', {
  id: t.int(),
  string: t.string(),
  int: t.int(),
  number: t.number(),
  boolean: t.boolean(),
  decimal: t.decimal(),
  bigint: t.bigint(),
  date: t.date(),
  day: t.day(),
  enum: t.enum(['ON', 'OFF']),
  json: t.json(),
  array: t.array(t.int()),
  object: t.object({ n: t.int({ name: 'count' }) }),
  url,
  cents,
});

const accepted: [field: string, input: unknown, value: unknown, wire: unknown][] = [
  ['string', ' a ', ' a ', ' a '],
  ['string', '', '', ''],
  ['int', ' 42 ', 42, 42],
  ['int', 0, 0, 0],
  ['int', '', null, null],
  ['number', '-1.5e2', -150, -150],
  ['boolean', 'false', false, false],
  ['boolean', ' TRUE ', true, true],
  ['boolean', '', null, null],
  ['decimal', '1.50', 1.5, '1.5'],
  ['decimal', 1e21, 1e21, '1000000000000000000000'],
  ['decimal', -1.5e-7, -1.5e-7, '-0.00000015'],
  ['bigint', '9007199254740993', 9007199254740993n, '9007199254740993'],
  ['bigint', 5, 5n, '5'],
  ['date', '2024-01-02', new Date('2024-01-02T00:00Z'), '2024-01-02T00:00:00.000+00:00'],
  ['date', 0, new Date(0), '1970-01-01T00:00:00.000+00:00'],
  ['date', ' ', null, null],
  ['day', ' 2024-02-29', '2024-02-29', '2024-02-29'],
  ['enum', 'ON', 'ON', 'ON'],
  ['json', { a: [1, null], b: undefined }, { a: [1, null] }, { a: [1, null] }],
  ['json', false, false, false],
  ['array', ['1', 2], [1, 2], [1, 2]],
  ['object', { n: '1', unknown: 2 }, { n: 1 }, { count: 1 }],
  ['url', new URL('https://example.com'), new URL('https://example.com'), 'https://example.com/'],
  ['url', '', null, null],
  ['cents', '', null, null],
];

it.each(accepted)('takes %s %o, sends it and reads it back', async (field, input, value, wire) => {
  const server = serve([Sample]);
  const model = new Sample({ [field]: input });
  expect(model[field]).toEqual(value);
  expect(Sample.valuate(model, field)).toEqual(wire);
  await model.save();
  expect(server.sent).toEqual([{ [field]: wire }]);
  expect((await Sample.findOne({ id: model.id }, undefined, server.other()))[field]).toEqual(value);
});

const refused = Object.entries({
  string: [5, {}, true],
  int: ['12abc', '1,5', '1.5', 1.5, NaN, '0x10', '1 000', true, [], '9007199254740993'],
  number: ['12abc', '1,5', NaN, Infinity, '1e999', '0b1', '.', false, [1]],
  boolean: ['yes', 1, 0, 'null'],
  decimal: ['1,5', NaN, '1.2.3', '0.12345678901234567890', 1n],
  bigint: ['1.5', 2 ** 53, '1e3', true],
  date: ['02/01/2024', '2023-02-30', '2024-01-02T25:00Z', '2024-13-01', 'tomorrow', '1', NaN, new Date(NaN), true],
  day: ['02/01/2024', '2023-02-29', '2024-1-2', '2024-01-02T10:00:00Z', new Date(0), 20240102],
  enum: ['on', 'constructor', 0],
  json: [NaN, new Date(0), { a: () => 1 }, [undefined], new Map(), 1n],
  array: ['1,2', {}, new Set([1])],
  object: ['x', [], new Date(0)],
  url: ['no address', {}],
  cents: ['12abc', '12', NaN],
}).flatMap(([field, inputs]) => inputs.map((input): [string, unknown] => [field, input]));

it.each(refused)('holds %s %o as it is, and never sends it', async (field, input) => {
  const server = serve([Sample]);
  const model = Sample.hydrate({ id: 1, [field]: null });
  model[field] = input;
  expect(model[field]).toEqual(input);
  expect(codes(model.$state.issues)).toEqual([`${field}:type`]);
  expect(model.$state.dirty).toBe(true);
  await expect(model.save()).rejects.toThrow(ValidationError);
  expect(server.log).toEqual([]);
  model.resetDiff();
  model.revert();
  expect(model[field]).toBeNull();
});

it('names the accepted form', () => {
  const messages = new Sample({ number: '1,5', date: '02/01/2024' }).validate().map(({ message }: any) => message);
  expect(messages).toEqual([expect.stringContaining('1.5'), expect.stringContaining('2024-01-02')]);
});

describe('a reply that does not fit', () => {
  it.each([
    ['string', 5],
    ['int', 1.5],
    ['number', 'x'],
    ['boolean', 'true'],
    ['decimal', '1,5'],
    ['bigint', 2 ** 53 + 2],
    ['date', '2023-02-30'],
    ['day', '2024-01-02T23:00:00Z'],
    ['enum', 1],
    ['array', 1],
    ['array', ['x']],
    ['object', []],
    ['url', 'no address'],
  ])('is a DecodeError for %s %o, and leaves the store untouched', async (field, wire) => {
    const server = serve([Sample], { Sample: [{ id: 1, int: 2 }, { id: 2 }, { id: 77 }] });
    const known = Sample.hydrate({ id: 1, int: 1 });
    const seen = later(known.changes);
    server.alter = (data) => ((data.getSamples.result[2][field] = wire), data);
    const error = await Sample.findAll().catch((error: Error) => error);
    expect(error).toBeInstanceOf(DecodeError);
    expect(error.message).toMatch(new RegExp(`Sample\\.${field}.*77`));
    expect([known.serialize(), seen]).toEqual([{ id: 1, int: 1 }, []]);
    expect([Sample.peek(2), Sample.peek(77)]).toEqual([undefined, undefined]);
  });

  it('keeps the edits of a save', async () => {
    const server = serve([Sample], { Sample: [{ id: 1 }] });
    const model = Sample.hydrate({ id: 1, int: 1 });
    model.int = 2;
    server.alter = () => ({ saveSample: { id: 1, int: 'two' } });
    await expect(model.save()).rejects.toThrow(DecodeError);
    expect([model.int, model.$state.initial.int, model.$state.saving]).toEqual([2, 1, false]);
  });

  it('is refused whole by hydrate', () => {
    const options = { scope: new Scope() };
    expect(() => Sample.hydrate([{ id: 1 }, { id: 2, int: 'x' }], options)).toThrow(DecodeError);
    expect(() => Sample.hydrate({ int: 1 }, options)).toThrow(/Sample\.id/);
    expect(Sample.peek(1, options)).toBeUndefined();
  });
});

it('keeps every digit of a decimal that was not changed', () => {
  const model: any = stored(Sample, { id: 1, decimal: '0.123456789012345678900' });
  const loaded = model.decimal;
  model.decimal = 1;
  model.decimal = loaded;
  expect(model.$state.dirty).toBe(false);
  expect(model.serialize().decimal).toBe('0.123456789012345678900');
});

it('asks a custom type whether two values are equal', () => {
  const same = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();
  const code = t.custom({ serialize: (text: string) => text, deserialize: String, equals: same, scalar: 'String' });
  const model = stored(defineModel('Coupon', { id: t.int(), code }), { id: 1, code: 'abc' });
  model.code = 'ABC';
  expect(model.$state.dirty).toBe(false);
  model.code = '';
  expect(model.serializeDiff()).toEqual({ id: 1, code: '' });
});

it.each([0, '', false])('takes %o as an identifier', async (id) => {
  const type = { number: t.int(), string: t.string(), boolean: t.boolean() }[typeof id as 'number'];
  const Row: any = defineModel('Row', { id: type, note: t.string() });
  const server = serve([Row], { Row: [{ id, note: 'a' }] });
  const row = await new Row({ id }).find();
  expect([row.note, row.$state.id, Row.peek(id)]).toEqual(['a', id, row]);
  row.note = 'b';
  await row.save();
  expect(server.sent).toEqual([{ id, note: 'b' }]);
  expect((await row.delete()).$state.deleted).toBe(true);
});

it('refuses a date as an identifier if it would lose digits', () => {
  const Reading = defineModel('Reading', { at: t.date() }, { identifier: 'at' });
  expect(stored(Reading, { at: '2024-01-02T03:04:05.123000Z' }).at).toEqual(new Date('2024-01-02T03:04:05.123Z'));
  expect(() => stored(Reading, { at: '2024-01-02T03:04:05.123456Z' })).toThrow(/Reading\.at.*t\.string\(\)/);
});

it('takes back what a model with a long decimal serialised', () => {
  const Account = defineModel('Account', { id: t.int(), sum: t.decimal() });
  const account = stored(Account, { id: 1, sum: '12345678901234567890.12' });
  void account.assign(account.serialize());
  expect(account.$state).toMatchObject({ dirty: false, valid: true });
});

it('gives no patch with a value that does not fit its type', () => {
  const sample = Object.assign(stored<any>(Sample, { id: 1, string: 'a' }), { string: NaN });
  expect(() => sample.patch()).toThrow(ValidationError);
  expect(sample.$state.changed).toEqual(['string']);
});
