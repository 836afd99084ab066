import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { transformWithEsbuild, type Alias, type Plugin } from 'vite';
import { defineConfig } from 'vitest/config';
import legacy from './tsconfig.legacy.json' with { type: 'json' };
import workspace from './tsconfig.paths.json' with { type: 'json' };

/** Suites that need something from outside the repository. `vitest run --mode <suite>` runs one of them. */
const suites = ['shared', 'postgres', 'engines', 'browser'];
const folders = '{packages/*/test,examples}/**';
const ignored = ['**/node_modules/**', '**/dist/**', 'examples/bench/**'];

/** Points each `@rxrepo/*` entry at its source, so that tests need no build. */
const sources: Alias[] = Object.entries(workspace.compilerOptions.paths).flatMap(([name, paths]) =>
  paths.map((path) => ({ find: new RegExp(`^${name}$`), replacement: fileURLToPath(new URL(path, import.meta.url)) })),
);

/** Vite would pick graphql's ES build while Node gives dependencies the CommonJS one, and the two reject each other. */
const graphql: Alias = { find: /^graphql$/, replacement: createRequire(import.meta.url).resolve('graphql') };

/** Compiles `*.legacy.test.ts` with `experimentalDecorators`. All other files get standard decorators. */
const legacyDecorators: Plugin = {
  name: 'legacy-decorators',
  enforce: 'pre',
  async transform(source, id) {
    if (!id.endsWith('.legacy.test.ts')) return null;
    const tsconfigRaw = { compilerOptions: legacy.compilerOptions };
    const { code, map } = await transformWithEsbuild(source, id, { target: 'es2022', tsconfigRaw });
    return { code, map: JSON.stringify(map) };
  },
};

export default defineConfig(({ mode }) => {
  const external = suites.includes(mode);
  return {
    plugins: [legacyDecorators],
    esbuild: { target: 'es2022', jsx: 'automatic' },
    resolve: { alias: [...sources, graphql] },
    test: {
      include: [external ? `${folders}/*.${mode}.test.{ts,tsx}` : `${folders}/*.test.{ts,tsx}`],
      exclude: external ? ignored : [...ignored, `**/*.{${suites.join(',')}}.test.*`],
      // A function that V8 is compiling in the background keeps its closure alive, so `gc()` would free rows only by luck.
      execArgv: ['--expose-gc', '--no-concurrent-recompilation'],
      testTimeout: 30_000,
      hookTimeout: 60_000,
      typecheck: {
        enabled: !external,
        include: [`${folders}/*.test-d.ts`],
        exclude: ignored,
        tsconfig: 'tsconfig.type-tests.json',
      },
    },
  };
});
