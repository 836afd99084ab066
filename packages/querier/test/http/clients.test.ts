import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { getOperationAST, parse } from 'graphql';
import { firstValueFrom } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { queriers } from './queriers.js';
import { failureOf, ok, reply, scripted } from './server.js';

/** The packages that a bundle of one export draws on, including those that tree shaking would then drop. */
async function packagesBehind(name: string, entry: string) {
  const { metafile } = await build({
    stdin: { contents: `export { ${name} } from '${entry}';`, resolveDir: import.meta.dirname },
    tsconfig: fileURLToPath(new URL('../../../../tsconfig.paths.json', import.meta.url)),
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  return new Set(Object.keys(metafile.inputs).flatMap((path) => /.*node_modules\/([^/]+)/.exec(path)?.[1] ?? []));
}

it('bundles FetchQuerier without graphql and graphql-request', async () => {
  expect(await packagesBehind('FetchQuerier', '@rxrepo/querier/fetch')).toEqual(new Set(['rxjs', 'tslib']));
  expect([...(await packagesBehind('HttpQuerier', '@rxrepo/querier'))]).toEqual(
    expect.arrayContaining(['graphql', 'graphql-request']),
  );
});

it.each([
  '{ ok }',
  'query { ok }',
  'query($a: Int) @live { ok }',
  'query @ live { ok }',
  'query findAllNote($a: In = { b: "query X {" }) @live(a: 1) { ok }',
  '# query Other\nmutation,query{ok}',
  'fragment F on Query { ok } query Named { ...F } fragment G on Query { ok }',
  'query A { a } query B { b }',
])('sends the same request from both, with the operationName that a parser finds in %j', async (query) => {
  const { url, requests } = await scripted(ok);
  for (const Querier of queriers)
    await firstValueFrom(new Querier(url, { headers: { a: 'b' } }).commit(query, { a: 1 }));
  const operationName = getOperationAST(parse(query))?.name?.value;
  expect(requests.map(({ body }) => body)).toEqual(Array(2).fill({ query, variables: { a: 1 }, operationName }));
  expect(requests[1]!.headers).toEqual(requests[0]!.headers);
});

describe.each(queriers)('$name', (Querier) => {
  it.each([
    ['a list as data', reply(200, { data: [1] })],
    ['JSON under another media type', reply(200, { data: { a: 1 } }, { 'content-type': 'text/plain' })],
    ['a message under a good status', reply(200, { message: 'Hello' })],
  ])('takes %s for no result', async (_, handler) => {
    const { url } = await scripted(handler);
    expect(await failureOf(new Querier(url).commit('{ ok }'))).toMatchObject({ kind: 'response', errors: undefined });
  });

  it.each([
    [401, 'PGRST303', 'JWT expired'],
    [400, 'PGRST102', 'Empty or invalid json'],
    [500, '57014', 'canceling statement due to statement timeout'],
  ])("passes on PostgREST's %d with the code %s, and does not retry it", async (status, code, message) => {
    const { url, requests } = await scripted(reply(status, { code, message, details: null, hint: null }));
    expect(await failureOf(new Querier(url).commit('{ ok }'))).toMatchObject({
      kind: 'http',
      message: `${Querier.name}: the server answered with HTTP ${status}: ${message}`,
      errors: [{ message, extensions: { code } }],
    });
    expect(requests).toHaveLength(1);
  });
});
