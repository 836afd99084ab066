import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Project } from './project.js';
import { command, pulled } from './pulled.js';
import { styles } from './styles.js';

async function check(models: string, schema: string) {
  const { dir } = new Project({ 'models.ts': models, schema });
  return (await command('check', join(dir, 'models.ts'), join(dir, 'schema'))).stdout.trimEnd().split('\n');
}

describe('check, on a crud() config', () => {
  it.each<[style: keyof typeof styles, before: string, after: string, line: RegExp]>([
    ['ent', 'todos(', 'tasks(', /^Todo: findAll would fail\. The server has no query todos/],
    ['ent', 'rankGT:', 'rankAbove:', /^Todo: a filter by rank would fail\. Field "rankGT" is not defined/],
    ['ent', '{ TEXT RANK }', '{ TEXT }', /^Todo: a sort by rank would fail\. Value "RANK" does not exist/],
    ['ent', ', or: [TodoWhereInput!]', '', /^Todo: a filter .* would fail\. Field "or" is not defined/],
    ['ent', 'removeLabelIDs', 'dropLabelIDs', /^Todo: a change of labels would fail\. Field "removeLabelIDs"/],
    ['ent', 'after: Cursor', 'after: String', /^Todo: findAll would fail\. Variable "\$after" of type "Cursor"/],
    [
      'Amplify',
      'posts(limit: Int, nextToken: String): ModelPostConnection',
      'posts: [Post]',
      /^Blog\.posts: the dialect does not look/,
    ],
    ['Spring', 'updateCustomer(id: Long!,', 'updateCustomer(key: Long!,', /^CustomerDto: update would fail\. .*"key"/],
    [
      'Apollo Server by hand',
      'newAlbum(',
      'newAlbum(label: String!, ',
      /^Album: create, saveAll would fail\. .*"label"/,
    ],
    [
      'Vendure',
      'deleteFacet(id: ID!',
      'deleteFacet(id: Int!',
      /^Facet: delete, deleteAll would fail\. Variable "\$id"/,
    ],
  ])('notices when a server like %s changes %s', async (style, before, after, line) => {
    const schema = styles[style].replace('type Query {', style === 'Amplify' ? 'type Query { blogs: [Blog]' : '$&');
    const { text } = await pulled(schema);
    expect(await check(text, schema.replace(before, after))).toContainEqual(expect.stringMatching(line));
  });
});

describe('check, on a dialect written by hand', () => {
  const schema = `
    type Note { id: ID!, name: String, words: Int }
    type Notes { items: [Note!]! }
    type Folder { id: ID!, name: String, notes: Notes! }
    type Query { Folders: [Folder!]!, Notes: [Note!]!, Folder(id: ID!): Folder, Note(id: ID!): Note }
    type Mutation { addFolder(name: String): Folder, addNote(name: String): Note }`;
  const file = (page: string, words = '') => `
    import { defineModel, t } from '@rxrepo/data';
    const lacks = ['update', 'delete'];
    const Note = Object.assign(defineModel('Note', { id: t.string(), name: t.string(), ${words} }), { lacks });
    const Folder = Object.assign(defineModel('Folder', { id: t.string(), name: t.string(), notes: t.many(() => Note) }), { lacks });
    export const models = [Folder];
    const print = (all) => '{' + all.map(({ field, selection }) => field.wire + (selection ? '{${page}' + print(selection) + '}' : '')).join(' ') + '}';
    export const dialect = {
      *findAll({ model, selection }) { yield { operation: '{' + model.plural + print(selection) + '}' }; },
      *findOne({ model, selection }) { yield { operation: '{' + model.type + '(id:1)' + print(selection) + '}' }; },
      *save({ model, writes: [{ data }] }) {
        const args = Object.entries(data).map(([name, value]) => name + ':' + JSON.stringify(value));
        yield { operation: 'mutation{add' + model.type + '(' + args + '){id}}' };
      },
      *delete() {},
    };`;

  it('accepts rows in `items`, and a create with flat arguments and no id', async () => {
    expect(await check(file('items'), schema)).toEqual(['No mismatches in 2 models.']);
  });

  it('finds rows that are looked for elsewhere, and a field that no argument takes', async () => {
    expect(await check(file('nodes', 'words: t.int()'), schema)).toEqual([
      "Folder.notes: the dialect does not look for the rows where the server's Notes! has them.",
      'Note.words: no write on the server takes it. Mark it as generated.',
      '2 mismatches in 2 models.',
    ]);
  });
});
