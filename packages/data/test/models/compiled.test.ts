import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const root = mkdtempSync(join(tmpdir(), 'rxrepo-compiled-'));

beforeAll(async () => {
  symlinkSync(path('../../../../node_modules'), join(root, 'node_modules'), 'junction');
  writeFileSync(join(root, 'package.json'), '{"type":"module"}');
  const entryPoints = [path('../../src/index.ts')];
  await build({ entryPoints, outfile: join(root, 'data.js'), bundle: true, format: 'esm', external: ['rxjs'] });
});
afterAll(() => rmSync(root, { recursive: true }));

/** Compiles modules with TypeScript, runs `main` in a new process and gives the JSON that it prints. */
async function run(modules: Record<string, string>, options: ts.CompilerOptions = {}) {
  const folder = mkdtempSync(join(root, 'program-'));
  for (const [name, source] of Object.entries(modules)) {
    const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022, ...options };
    writeFileSync(join(folder, `${name}.js`), ts.transpileModule(source, { compilerOptions }).outputText);
  }
  return JSON.parse((await promisify(execFile)(process.execPath, [join(folder, 'main.js')])).stdout);
}

describe.each([true, false])('compiled with useDefineForClassFields: %s', (useDefineForClassFields) => {
  it.each([true, false])('and experimentalDecorators: %s, no declaration loses a value', async (experimental) => {
    const members = ['declare n?: number', 'accessor n: number', 'n?: number', 'n = 1', 'accessor n = 1'];
    const cases = members.slice(+!experimental).map(
      (member) => `'${member}': attempt(() => {
        class Row extends Model<Row> {
          protected [Symbol.toStringTag] = 'Row';
          @Property(() => Number) ${member};
        }
        return Row;
      })`,
    );
    const main = `import { DefinitionError, Model, Property } from '../data.js';
      function attempt(declare) {
        try {
          const Row = declare();
          const [first, loaded] = [new Row({ n: 5 }), Row.hydrate({ uuid: 'a', n: 6 })];
          loaded.n++;
          return [Row.type, first.n, first.serialize().n, loaded.serializeDiff().n].join();
        } catch (error) {
          if (error instanceof DefinitionError) return /\`(declare|accessor|default)\`/.exec(error.message)[1];
          throw error;
        }
      }
      console.log(JSON.stringify({ ${cases.join()} }));`;
    const works = 'Row,5,5,7';
    const plain = !experimental ? 'accessor' : useDefineForClassFields ? 'declare' : undefined;
    expect(await run({ main }, { useDefineForClassFields, experimentalDecorators: experimental })).toEqual({
      ...(experimental && { 'declare n?: number': works }),
      'accessor n: number': works,
      'n?: number': plain ?? works,
      'n = 1': plain ?? 'default',
      'accessor n = 1': 'default',
    });
  });
});

it.each(['artist', 'album'])('resolves models that import each other, starting from the %s', async (first) => {
  const output = await run({
    artist: `import { defineModel, t } from '../data.js';
      import { Album } from './album.js';
      export class Artist extends defineModel('Artist', { id: t.int(), albums: t.many(() => Album) }) {}`,
    album: `import { HasOne, Model } from '../data.js';
      import { Artist } from './artist.js';
      export class Album extends Model<Album> {
        protected [Symbol.toStringTag] = 'Album';
        @HasOne(() => Artist) accessor artist: Artist;
      }`,
    main: `import './${first}.js';
      import { Artist } from './artist.js';
      const [album] = new Artist({ albums: [{ artist: {} }] }).albums;
      console.log(JSON.stringify([album.constructor.type, album.artist instanceof Artist]));`,
  });
  expect(output).toEqual(['Album', true]);
});

it.each([
  ['before RxJS', ['./polyfill.js', 'rxjs', '../data.js']],
  ['between RxJS and the models', ['rxjs', './polyfill.js', '../data.js']],
  ['after both', ['../data.js', './polyfill.js']],
  ['never', []],
])('makes from(model) work when a Symbol.observable polyfill loads %s', async (_, order) => {
  const output = await run({
    polyfill: `Symbol.observable = Symbol.for('https://github.com/benlesh/symbol-observable');`,
    main: `${order.map((name) => `await import('${name}');`).join('')}
      const [{ from }, { defineModel, t }] = [await import('rxjs'), await import('../data.js')];
      const row = new (defineModel('Row', { n: t.int() }))({ n: 1 });
      const seen = [];
      from(row).subscribe(({ n }) => seen.push(n));
      row.n = 2;
      row[Symbol.observable ?? '@@observable']().subscribe(({ n }) => seen.push(-n));
      console.log(JSON.stringify(seen));`,
  });
  expect(output).toEqual([1, 2, -2]);
});
