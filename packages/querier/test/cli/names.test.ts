import { BaseModel } from '@rxrepo/data';
import { buildSchema, introspectionFromSchema } from 'graphql';
import { describe, expect, it } from 'vitest';
import { Project, expectFailure, keysOf, linksOf } from './project.js';
import { defaultDialect, readOnlyHasura } from './schemas.js';

const wiresOf = (model: any) => Object.fromEntries([...model.fields.values()].map(({ name, wire }) => [wire, name]));

describe('pulled names', { timeout: 90_000 }, () => {
  it.each(['module', 'commonjs'])('compile in a %s project when tables are named like anything else', async (type) => {
    const names = `Object Symbol Date Map Promise Array Record Error Function class default constructor toString
      t defineModel sgrud models dialect names asIs Model book_tag BookTag _2fa`.split(/\s+/);
    const types = Object.fromEntries(names.map((name) => [name, 'id: Int shape: Shape next: Object']));
    const project = new Project({
      'package.json': JSON.stringify({ type }),
      schema: defaultDialect(types, 'scalar Shape'),
    });
    const { exports } = await project.pull('schema');
    expect(project.compile('models.ts')).toEqual([]);
    expect(exports.models.map((model: any) => model.type).sort()).toEqual(names.sort());
    const classes = ['ObjectModel', 'Date', 'Class', 'Models', 'BookTag', 'BookTagModel', '_2fa'];
    const tags = ['Object', 'Date', 'class', 'models', 'BookTag', 'book_tag', '_2fa'];
    expect(classes.map((name) => exports[name].type)).toEqual(tags);
    expect((await project.node('models.js')).status).toBe(0);
    await project.expectCheckToPass('schema');
  });

  it('are in camelCase, and give way to instance members and to each other', async () => {
    const members = Object.getOwnPropertyNames(BaseModel.prototype).filter((name) => /^[a-z]/.test(name));
    const expected = {
      id: 'id',
      first_name: 'firstNameField',
      firstName: 'firstName',
      FIRST_NAME: 'firstNameField2',
      URLPath: 'urlPath',
      SKU: 'sku',
      _1st: '_1st',
      type: 'type',
      or: 'orField',
      valueOf: 'valueOfField',
      ...Object.fromEntries(members.map((name) => [name, `${name}Field`])),
    };
    const fields = Object.keys(expected).map((name) => `${name}: Int`);
    const project = new Project({ schema: defaultDialect({ Row: fields.join(' ') }) });
    const { exports, stdout } = await project.pull('schema');
    expect(members).toContain('save');
    expect(wiresOf(exports.Row)).toEqual(expected);
    expect(stdout).toContain('Row.save as saveField');
    expect(project.compile('models.ts')).toEqual([]);
    await project.expectCheckToPass('schema');
  });
});

describe('text from a schema', () => {
  const texts = ['*/ throw 1; /*', '**// throw 2', "'); throw 3; //", 'a\u2028throw 4\r\n`${5}`', '@ts-nocheck \u202e'];
  const sdl = defaultDialect(
    { Row: `id: Int mood: Mood ${texts.map((_, at) => `f${at}: Int`).join(' ')}` },
    'enum Mood { CALM }',
  );
  const introspect = () => JSON.parse(JSON.stringify(introspectionFromSchema(buildSchema(sdl))));

  it('stays inside comments', async () => {
    const result = introspect();
    const row = result.__schema.types.find(({ name }: any) => name === 'Row');
    row.description = texts.join(' ').repeat(9);
    texts.forEach((text, at) => (row.fields[at + 2].description = text));
    const project = new Project({ schema: JSON.stringify(result) });
    const { text, exports } = await project.pull('schema');
    const bare = await new Project({ schema: sdl }).pull('schema');
    expect(text).toContain('throw 1');
    expect(text.replace(/^ *\/\*\*[^]*?\*\/\n/gm, '')).toBe(bare.text);
    expect(text).not.toMatch(/[\u2028\u202e\r]| @ts-/);
    expect(exports.Row.fields.size).toBe(texts.length + 2);
  });

  it.each(['Row', 'f0', 'CALM', 'getRows'])('is refused in place of the name %s', async (name) => {
    const schema = JSON.stringify(introspect()).replaceAll(`"${name}"`, `"x'); throw 1; ('"`);
    expectFailure(await new Project({ schema }).rxrepo('pull', 'schema', '-o', 'm.ts'), /Names must only contain/);
  });
});

describe('keys and inverses', () => {
  const pull = async (types: Record<string, string>) => new Project({ schema: readOnlyHasura(types) }).pull('schema');

  it('follow the names of two foreign keys to one table', async () => {
    const { exports } = await pull({
      user: 'id: Int! posts: [post!]! postsByEditorId: [post!]!',
      post: 'id: Int! user_id: Int editor_id: Int user: user userByEditorId: user',
    });
    expect(linksOf(exports.Post)).toEqual({ user: 'userId', editor: 'editorId' });
    expect(linksOf(exports.User)).toEqual({ posts: 'user', postsByEditorId: 'editor' });
  });

  it('are left out where a name misleads, with a note', async () => {
    const { exports, stdout } = await pull({
      employee: 'employee_id: Int! reports_to: Int employee: employee desk: desk favourites: [post!]!',
      desk: 'id: Int! employee_id: Int employee: employee',
      post: 'id: Int! employee_id: Int author_id: Int desk_id: uuid employee: employee employeeByEmployeeId: employee desk: desk',
    });
    expect(linksOf(exports.Employee)).toEqual({ employee: null, desk: null, favourites: null });
    expect(linksOf(exports.Desk)).toEqual({ employee: 'employeeId' });
    expect(linksOf(exports.Post)).toEqual({ employee: null, employeeByEmployeeId: 'employeeId', desk: null });
    expect(stdout).toMatch(/Note on employee\.employee, .*Add `key`/);
  });

  it('can be the identifier of a table that extends another', async () => {
    const { exports } = await pull({ user: 'id: Int! profile: profile', profile: 'user_id: Int! user: user' });
    expect(keysOf(exports.Profile)).toEqual(['userId']);
    expect(linksOf(exports.Profile)).toEqual({ user: 'userId' });
    expect(linksOf(exports.User)).toEqual({ profile: null });
  });
});
