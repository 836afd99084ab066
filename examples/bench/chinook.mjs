// node chinook.mjs <ChinookData.json>: the tour's server in another process, read by RxRepo and by bare graphql-request.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Scope } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { build } from 'esbuild';
import { GraphQLClient } from 'graphql-request';
import { median } from './sampling.mjs';

const [path] = process.argv.slice(2);
if (!path) {
  console.log('Not run: give the Chinook database with --data <path to ChinookData.json>.');
  process.exit(0);
}

// The tour is TypeScript, and here it has to use the packed packages.
const contents = ['chinook', 'models', 'server'].map((file) => `export * from '../tour/${file}.ts';`).join('');
const options = { bundle: true, packages: 'external', format: 'esm', tsconfigRaw: {}, outfile: 'results/tour.mjs' };
await build({ stdin: { contents, resolveDir: import.meta.dirname }, ...options });
const { Track, models, readChinook, startServer } = await import('./results/tour.mjs');

if (process.send) {
  process.send((await startServer({ data: await readChinook(path) })).url);
  process.on('disconnect', () => process.exit(0));
} else {
  const server = fork(import.meta.filename, [path]);
  const [url] = await once(server, 'message');
  const client = new GraphQLClient(url);
  const scalars = (Type) => [...Type.fields.values()].filter(({ target }) => !target).map(({ name }) => name);
  const jobs = {
    'all eleven tables': models.map((Type) => [Type, {}, scalars(Type)]),
    'all tracks with album and artist': [
      [Track, {}, ['id', 'name', { album: ['id', 'title', { artist: ['id', 'name'] }] }]],
    ],
    '100 pages of 25 tracks': Array.from({ length: 100 }, (_, page) => [Track, { page, size: 25 }, scalars(Track)]),
  };
  const clients = {
    bare: () => async (Type, params, graph) => {
      const query = `query($params:FilterSortPaginateInput){rows:get${Type.plural}(params:$params){result${Type.unravel(graph)} total}}`;
      return (await client.request(query, { params })).rows.result;
    },
    rxrepo() {
      const scope = new Scope({ queriers: [new HttpQuerier(url)] });
      return async (Type, filter, graph) => (await Type.findAll(filter, graph, { scope })).result;
    },
  };

  console.log('| | rows | graphql-request ms | RxRepo ms | ratio |\n|---|---|---|---|---|');
  for (const [name, queries] of Object.entries(jobs)) {
    const samples = { bare: [], rxrepo: [] };
    const counts = new Set();
    for (let round = 0; round < 15; round++) {
      for (const [kind, connect] of Object.entries(clients)) {
        const [read, start] = [connect(), performance.now()];
        let rows = 0;
        for (const query of queries) rows += (await read(...query)).length;
        samples[kind].push(performance.now() - start);
        counts.add(rows);
      }
    }
    assert.equal(counts.size, 1, 'both clients get the same rows');
    const [bare, ours] = [median(samples.bare), median(samples.rxrepo)];
    console.log(
      `| ${name} | ${[...counts][0]} | ${bare.toFixed(0)} | ${ours.toFixed(0)} | ${(ours / bare).toFixed(2)} |`,
    );
  }
  server.disconnect();
}
