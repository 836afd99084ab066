import { ValidationError, defineModel, t } from '@rxrepo/data';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { Album, data, models } from './catalogue.js';
import { codes, later, refusal, serve, stored } from './support.js';

const Address = defineModel('Address', { city: t.string({ required: true }), zip: t.int() });
const fields = {
  id: t.int(),
  name: t.string({ required: true, transform: (name) => name.trim(), format: (name) => name.toUpperCase() }),
  age: t.int({ rules: { adult: (age) => age >= 18, human: (age) => age < 150 || 'Nobody is that old.' } }),
  code: t.string({ readonly: true }),
  tags: t.array(t.string({ required: true }), { rules: { few: (tags) => tags.length < 3 } }),
  address: t.one(() => Address),
};
const User = defineModel('User', fields);
const row = { id: 1, name: 'a', age: 20, code: 'c', tags: ['x'], address: { city: 'Oslo', zip: 1 } };

describe('required', () => {
  it.each([null, '', '  ', undefined])('refuses %o on a new model', (name) => {
    expect(codes(new User({ name }).validate())).toEqual(['name:required']);
    expect(codes(User.check({ name }))).toEqual(['name:required']);
  });

  it('takes 0 and false, and does not judge what was not loaded', () => {
    const Flags = defineModel('Flags', { n: t.int({ required: true }), on: t.boolean({ required: true }) });
    expect(new Flags({ n: 0, on: false }).$state.valid).toBe(true);
    expect(stored(User, { id: 1 }).$state.valid).toBe(true);
  });
});

it('holds an invalid value with its issues until it is mended, and sends nothing', async () => {
  const server = serve([User], { User: [row] });
  const user = User.hydrate(row);
  const valid = later(user.changes, ({ $state }) => $state.valid);
  void user.assign({ age: 200, tags: ['a', '', 'c'], address: { city: null } });
  expect(user.age).toBe(200);
  expect(codes(user.$state.issues)).toEqual(['age:human', 'tags.1:required', 'tags:few', 'address.city:required']);
  expect(user.validate()[0]).toEqual({ path: 'age', code: 'human', message: 'Nobody is that old.' });
  const error: any = await user.save().catch((error) => error);
  expect(error).toBeInstanceOf(ValidationError);
  expect([error.issues, user.$state.error, server.log]).toEqual([user.validate(), error, []]);
  void user.revert();
  expect([valid[0], valid.at(-1)]).toEqual([false, true]);
});

it('gives rules, transform and format only values of the right type', () => {
  const user = new User({ name: 5 as never, age: 'x' as never });
  expect([codes(user.validate()), user.$format('name')]).toEqual([['name:type', 'age:type'], 5]);
  void user.assign({ name: ' b ', age: null });
  expect([user.name, user.$format('name'), user.validate()]).toEqual(['b', 'B', []]);
});

it('judges the related models that a save would write', async () => {
  const server = serve(models, data());
  const album = new Album({ title: 'x', artist: {}, tracks: [{ name: 'a' }, {}] });
  expect(codes(album.validate())).toEqual(['artist.name:required', 'tracks.1.name:required']);
  await expect(Album.saveAll([new Album({ title: 'fine' }), album])).rejects.toThrow(ValidationError);
  expect(server.log).toEqual([]);
});

it('lets only the constructor and the server set a read-only field or a stored identifier', () => {
  const user = stored(User, row);
  expect(new User({ code: 'mine' }).code).toBe('mine');
  expect(refusal(() => (user.code = 'x'))).toEqual(['code:readonly']);
  expect(refusal(() => (user.id = 2))).toEqual(['id:readonly']);
  expect(refusal(() => user.assign({ name: 'b', code: 'x' }))).toEqual(['code:readonly']);
  void user.assign(row);
  expect(user.serialize()).toEqual(row);
});

it('ignores unknown keys, unless the model is strict', () => {
  const Strict = defineModel('User', fields, { strict: true });
  const shape = { name: 'b', nmae: 'c' };
  const user = stored(Strict, row);
  expect(new User(shape).serialize()).toEqual({ name: 'b' });
  expect(refusal(() => new Strict(shape))).toEqual(['nmae:strict']);
  expect(refusal(() => user.assign(shape))).toEqual(['nmae:strict']);
  expect([user.name, codes(Strict.check(shape))]).toEqual(['a', ['nmae:strict']]);
});

describe('throws', () => {
  const writes: ((user: any) => unknown)[] = [
    (user) => (user.name = ''),
    (user) => (user.age = 'x'),
    (user) => (user.age = 3),
    (user) => user.tags.push('y', 'z'),
    (user) => (user.address.zip = 'x'),
    (user) => user.replace({ age: 30 }),
    (user) => user.assign({ name: 'b', address: { city: 'Bergen', zip: 'x' } }),
  ];

  it.each(writes.map((write) => [String(write), write] as const))('refuses %s, changing nothing', (_, write) => {
    const user = stored(defineModel('User', fields, { throws: true }), row);
    const seen = later(user.changes);
    expect(() => write(user)).toThrow(ValidationError);
    expect([user.serialize(), user.$state.dirty, seen]).toEqual([row, false, []]);
  });

  it('can be limited to some faults', () => {
    const user = stored(defineModel('User', fields, { throws: { type: true } }), row);
    void user.assign({ name: '', age: 3 });
    expect(refusal(() => (user.age = '3x' as never))).toEqual(['age:type']);
    expect(codes(user.validate())).toEqual(['name:required', 'age:adult']);
  });
});

describe('check', () => {
  it('converts form text and counts defaults, as the constructor does', () => {
    const payload = { name: 'a', age: ' 17 ', address: { zip: '1,5' } };
    expect(codes(User.check(payload))).toEqual(['age:adult', 'address.city:required', 'address.zip:type']);
    expect(User.check(payload)).toEqual(new User(payload as never).validate());
    expect(defineModel('Row', { n: t.int({ required: true, default: 1 }) }).check({})).toEqual([]);
  });

  it.each([null, 'text', [[]]])('reports that %o is no payload', (payload) => {
    expect(codes(User.check(payload))).toEqual([':type']);
  });
});

describe.each([
  ['Zod', z.object({ id: z.number(), email: z.email(), address: z.object({ zip: z.number().max(99) }).optional() })],
  [
    'Valibot',
    v.object({
      id: v.number(),
      email: v.pipe(v.string(), v.email()),
      address: v.optional(v.object({ zip: v.pipe(v.number(), v.maxValue(99)) })),
    }),
  ],
])('a schema of %s', (_, schema) => {
  const Account = defineModel('Account', { id: t.int(), email: t.string(), address: t.one(() => Address) }, { schema });

  it('gives issues with paths, for models and payloads', async () => {
    const payload = { email: 'nobody', address: { city: 'Oslo', zip: 100 } };
    expect(codes(new Account(payload).validate())).toEqual(['email:schema', 'address.zip:schema']);
    expect(codes(Account.check(payload))).toEqual(['email:schema', 'address.zip:schema']);
    await expect(new Account().save()).rejects.toThrow(/Account\.email/);
  });

  it('sees form text converted, also inside an embedded model', () => {
    expect(Account.check({ email: 'a@example.com', address: { city: 'Oslo', zip: '5' } })).toEqual([]);
  });

  it('misses neither fields that were not loaded nor an identifier yet to come', () => {
    expect(stored(Account, { id: 1 }).validate()).toEqual([]);
    expect(new Account({ email: 'a@example.com' }).validate()).toEqual([]);
  });
});

describe('an asynchronous schema', () => {
  const free = (name: string) => Promise.resolve(name !== 'taken');
  const schema = v.objectAsync({ name: v.pipeAsync(v.string(), v.checkAsync(free, 'It is taken.')) });
  const Login = defineModel('Login', { id: t.int(), name: t.string() }, { schema });

  it('is awaited by save, and its issues stay until the next change', async () => {
    const server = serve([Login]);
    const login = new Login({ name: 'taken' });
    await expect(login.save()).rejects.toThrow('It is taken.');
    expect([codes(login.$state.issues), server.log]).toEqual([['name:schema'], []]);
    login.name = 'free';
    expect(login.$state.valid).toBe(true);
    await login.save();
    expect(server.sent).toEqual([{ name: 'free' }]);
  });

  it('also judges what was typed while it ran', async () => {
    const server = serve([Login]);
    const login = new Login({ name: 'free' });
    const saving = login.save().then();
    login.name = 'taken';
    await expect(saving).rejects.toThrow('It is taken.');
    expect(server.log).toEqual([]);
  });
});
