// Fails if a minimal HTTP client, bundled from the built packages, outgrows its budget.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const minimal = readFileSync(new URL('../examples/bench/bundles/rxrepo.mjs', import.meta.url), 'utf8');
const onFetch = minimal.replaceAll('HttpQuerier', 'FetchQuerier').replace('@rxrepo/querier', '$&/fetch');

/** Bytes, minified and gzipped. */
const budgets = [
  { name: 'whole', external: [], most: 92_000 },
  { name: 'without rxjs and graphql', external: ['rxjs', 'graphql'], most: 77_000 },
  { name: 'whole, with FetchQuerier', contents: onFetch, external: [], most: 78_000 },
];

const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

for (const { name, contents = minimal, external, most } of budgets) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: `${import.meta.dirname}/../examples` },
    // An empty configuration keeps the workspace's paths from leading to the sources.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    external,
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  console.log(`A minimal client, ${name}: ${kB(size)} of ${kB(most)}${size > most ? ': over budget' : ''}`);
  if (size > most) process.exitCode = 1;
}
