import { buildSchema, type GraphQLObjectType } from 'graphql';
import { describe, expect, it } from 'vitest';
import { Project, expectFailure } from './project.js';

const album = `defineModel('Album', { id: t.int(), title: t.string() })`;
const decorated = (field: string) => `
  import { Model, Property } from '@rxrepo/data';
  export class Album extends Model<Album> {
    protected [Symbol.toStringTag]: string = 'Album';
    @Property(() => String) ${field};
  }`;

describe('schema loads a models file', () => {
  it.each<[string, string, Record<string, string | Uint8Array>]>([
    ['with standard decorators', 'm.ts', { 'm.ts': decorated('accessor title: string | undefined') }],
    [
      'with experimental decorators',
      'm.ts',
      {
        'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
        'm.ts': decorated('declare title?: string'),
      },
    ],
    [
      'that imports other files, by alias too, in a CommonJS project',
      'src/m.ts',
      {
        'package.json': '{}',
        'tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }',
        'src/m.ts': `export * from './artist.js';`,
        'src/artist.ts': `import { defineModel, t } from '@rxrepo/data'; import { Album } from '~/album';
          export class Artist extends defineModel('Artist', { id: t.int(), albums: t.many<Album>(() => Album) }) {}`,
        'src/album.ts': `import { defineModel, t } from '@rxrepo/data'; export class Album extends ${album} {}`,
      },
    ],
    [
      'in CommonJS',
      'm.cjs',
      { 'm.cjs': `require('node:fs'); const { defineModel, t } = require('@rxrepo/data'); exports.Album = ${album};` },
    ],
    [
      'whose models come from a package with other copies of the libraries',
      'm.js',
      {
        'm.js': `export { Album } from 'catalogue';`,
        'node_modules/catalogue/index.js': `import 'graphql'; import { defineModel, t } from '@rxrepo/data';
          export const Album = ${album};`,
        'node_modules/@rxrepo/data/index.js': `throw new Error('second copy');`,
        'node_modules/graphql/index.js': `throw new Error('second copy');`,
      },
    ],
    [
      'in UTF-16 that leaves a timer running',
      'm.ts',
      {
        'm.ts': Buffer.from(
          `\uFEFFimport { defineModel, t } from '@rxrepo/data'; setInterval(() => {}, 1000); export default [${album}];`,
          'utf16le',
        ),
      },
    ],
  ])('%s', async (_, file, files) => {
    const project = new Project(files);
    const { stdout, ...rest } = await project.rxrepo('schema', file);
    expect(rest).toEqual({ status: 0, stderr: '' });
    const schema = buildSchema(stdout);
    expect(String((schema.getType('Album') as GraphQLObjectType).getFields().title!.type)).toBe('String');
    expect(schema.getMutationType()!.getFields()).toHaveProperty('saveAlbums');
    project.write('schema.graphql', stdout);
    await project.expectCheckToPass('schema.graphql', file);
  });
});

describe('schema refuses a models file', () => {
  it.each([
    ['with a syntax error', '\nexport class {', /m\.ts, line 2: /],
    ['with a missing import', `export * from './gone.js';`, /Could not resolve "\.\/gone\.js"/],
    ['that throws', `throw new Error('no window');`, /m\.ts failed while it ran\. Error: no window/],
    ['without models', 'export const answer = 42;', /exports no model/],
    ['with a wrong list', 'export const models = [1];', /not a model class/],
    ['with a dialect that was not called', `export { sgrud as dialect } from '@rxrepo/data';`, /not a dialect/],
  ])('%s', async (_, source, line) => {
    expectFailure(await new Project({ 'm.ts': source }).rxrepo('schema', 'm.ts'), line);
  });

  it('that is missing, or is a schema', async () => {
    const project = new Project({ 'schema.graphql': 'type Query' });
    expectFailure(await project.rxrepo('schema', 'm.ts'), /There is no file m\.ts/);
    expectFailure(await project.rxrepo('schema', 'schema.graphql'), /not a models file/);
  });
});
