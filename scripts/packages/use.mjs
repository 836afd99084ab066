import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packages, root } from '../lib/workspace.mjs';
import { run } from './run.mjs';

const consumer = fileURLToPath(new URL('consumer', import.meta.url));

const COMPILERS = ['6.0', '5.9'];

/** A Node project has no DOM types, and a browser project none of Node's. */
const SETUPS = {
  nodenext: { module: 'nodenext', lib: ['es2022'], types: ['node'] },
  bundler: { module: 'esnext', moduleResolution: 'bundler', lib: ['es2022', 'dom'], types: [] },
};

/** The entry points that need an optional peer. */
const OPTIONAL = /\/(react|vue|angular|ws)$/;

/** Installs the compilers, and the optional peers with their types, in the folder above the projects. */
export function addTools(folder) {
  const compilers = COMPILERS.map((version) => `typescript-${version}@npm:typescript@~${version}.0`);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true }));
  const types = ['@types/node@20', 'expect-type@1', '@types/react@19'];
  const peers = ['react@19', 'vue@3', '@angular/core@21', 'graphql-ws@6', 'graphql@16'];
  run(['npm', 'install', '--no-bin-links', ...compilers, ...types, ...peers], folder);
}

/** Imports each export of the installed manifests, but for those that match `except`. None may be empty. */
export function loadEntries(project, except, env) {
  const names = packages.flatMap(({ manifest: { name } }) => {
    const { exports } = JSON.parse(readFileSync(join(project, 'node_modules', name, 'package.json'), 'utf8'));
    return Object.keys(exports).map((path) => name + path.slice(1));
  });
  const code = `for (const name of process.argv.slice(1)) {
    const loaded = await import(name, name.endsWith('.json') ? { with: { type: 'json' } } : undefined);
    if (!Object.keys(loaded).length) throw new Error(name + ' exports nothing.');
  }`;
  run(['node', '--input-type=module', '--eval', code, ...names.filter((name) => !except?.test(name))], project, env);
}

export function loadWithoutOptionalPeers(project) {
  const { resolve } = createRequire(join(project, 'package.json'));
  for (const { manifest } of packages) {
    const fromPackage = createRequire(resolve(manifest.name));
    for (const peer of Object.keys(manifest.peerDependenciesMeta)) {
      assert.throws(() => fromPackage.resolve(peer), { code: 'MODULE_NOT_FOUND' }, `${peer} was installed.`);
    }
  }
  loadEntries(project, OPTIONAL);
}

export function useFromJavaScript(project, env) {
  cpSync(consumer, project, { recursive: true });
  const printed = run(['node', 'plain.js'], project, env);
  assert.equal(printed, 'Jazz by Queen\nsent {"entity":{"id":1,"title":"Innuendo"}}\n');
}

/** Goes from models to a schema and back. Loading the TypeScript models needs esbuild's binary. */
export function useTheCommand(project, env) {
  const rxrepo = (args, status) => run([join(project, 'node_modules/.bin/rxrepo'), ...args], project, env, status);
  const schema = rxrepo(['schema', 'plain-models.js']);
  writeFileSync(join(project, 'schema.graphql'), schema);
  rxrepo(['pull', 'schema.graphql', '--out', 'library/pulled.ts']);
  rxrepo(['check', 'library/pulled.ts', 'schema.graphql']);

  // Only the variables of a write show this mismatch, and the versions of graphql differ in how they check those.
  writeFileSync(join(project, 'changed.graphql'), schema.replace(/(input AlbumInput {[^}]*)title/, '$1name'));
  assert.match(rxrepo(['check', 'library/pulled.ts', 'changed.graphql'], 1), /Album\.title: no write/);
}

/** Builds library/ and the type tests with declarations, then builds and runs main.ts against those declarations. */
export function useFromTypeScript(project) {
  cpSync(join(root, 'packages/data/test/types'), join(project, 'types'), { recursive: true });
  mkdirSync(join(project, 'vitest'));
  writeFileSync(
    join(project, 'vitest/index.d.ts'),
    "export { expectTypeOf } from 'expect-type';\nexport function test(name: string, body: () => unknown): void;\n",
  );

  for (const version of COMPILERS) {
    for (const [name, setup] of Object.entries(SETUPS)) {
      const out = `out-${version}-${name}`;
      // The frameworks' own types need the DOM.
      const exclude = setup.lib.includes('dom') ? [] : ['types/bindings.test-d.ts', 'library/bindings'];
      const compile = (include, options) => {
        const compilerOptions = { target: 'es2022', strict: true, skipLibCheck: false, ...setup, ...options };
        writeFileSync(join(project, `${out}.json`), JSON.stringify({ compilerOptions, include, exclude }));
        run(['node', `../node_modules/typescript-${version}/bin/tsc`, '--project', `${out}.json`], project);
      };
      const paths = { vitest: ['./vitest/index.d.ts'] };
      compile(['library', 'types'], { declaration: true, rootDir: '.', outDir: out, paths });
      cpSync(join(project, 'main.ts'), join(project, out, 'main.ts'));
      compile([`${out}/main.ts`]);
      assert.equal(run(['node', `${out}/main.js`], project), 'JAZZ by Queen\nstored Innuendo\n');
    }
  }
}
