import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it, onTestFinished, vi } from 'vitest';

// The packages are imported only inside the test, so that they load without the global.
it('loads, saves and watches on an engine without FinalizationRegistry', async () => {
  vi.stubGlobal('FinalizationRegistry', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  Reflect.deleteProperty(globalThis, 'FinalizationRegistry');
  const { Album, ids, pass, stage } = await import('../live/stage.js');
  const { collect } = await import('../live/lines.js');

  const { options, watch } = stage();
  const list = await watch(Album.watchAll({ sort: 'year' }, ['year'], options));
  await new Album({ title: 'First', year: 1 }).save(undefined, options).then(() => undefined);
  await Album.deleteOne(2, options);
  await pass();
  expect(ids(list.last)).toEqual([5, 1, 3, 4]);

  const fleeting = { scope: stage().scope };
  await Album.findAll({}, [], fleeting).then(() => undefined);
  await collect();
  expect(Album.peek(1, fleeting)).toBeUndefined();
  expect(ids(await Album.findAll({}, [], fleeting))).toEqual([1, 2, 3, 4]);
});

it.each(['data', 'querier'])(
  "has no class static block in %s, since React Native's Babel preset refuses them",
  (name) => {
    const root = fileURLToPath(new URL(`../../../${name}/src`, import.meta.url));
    const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((file) => /\.tsx?$/.test(file));
    const hasBlock = (node: ts.Node): boolean =>
      ts.isClassStaticBlockDeclaration(node) || !!node.forEachChild(hasBlock);
    const parse = (file: string) =>
      ts.createSourceFile(file, readFileSync(join(root, file), 'utf8'), ts.ScriptTarget.Latest);
    expect(files.length).toBeGreaterThan(10);
    expect(files.filter((file) => hasBlock(parse(file)))).toEqual([]);
  },
);
