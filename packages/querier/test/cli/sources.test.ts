import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { NoSchemaIntrospectionCustomRule, buildSchema, introspectionFromSchema } from 'graphql';
import { getIntrospectionQuery, parse, validate } from 'graphql';
import { describe, expect, it } from 'vitest';
import { Project, expectFailure, listen } from './project.js';
import { music } from './schemas.js';

const schema = buildSchema(music);
const introspection = introspectionFromSchema(schema);
const json = JSON.stringify({ data: introspection }, null, 2);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('a schema file', () => {
  it.each([
    ['introspection JSON', json],
    ['introspection JSON without the wrapper', JSON.stringify(introspection)],
    ['JSON with a byte-order mark', `\uFEFF${json}`],
    ['SDL with a byte-order mark and CRLF', `\uFEFF${music.replaceAll('\n', '\r\n')}`],
    ['JSON in UTF-16 LE', utf16(`\uFEFF${json}`)],
    ['SDL in UTF-16 BE', utf16(`\uFEFF${music}`).swap16()],
    ['SDL in UTF-16 without a mark', utf16(music)],
    ['SDL with a directive that it does not declare', music.replace('title: String', '$& @cached')],
  ])('gives the same models as %s', async (_, content) => {
    const [plain, saved] = [new Project({ schema: music }), new Project({ schema: content })];
    const [expected, actual] = await Promise.all([plain.pull('schema'), saved.pull('schema')]);
    expect(actual.text).toBe(expected.text);
    expect(actual.text).toContain('/** Née Müller, 青木. */');
  });

  it.each([
    ['empty', '\n', /The file is empty/],
    ['cut-off JSON', json.slice(0, 500), /not a usable schema.*JSON/],
    ['other JSON', '{ "errors": [] }', /has no __schema/],
    ['a web page', '\n<!doctype html>', /line 2: not a usable schema/],
    ['in a legacy code page', Buffer.from(music, 'latin1'), /Save it as UTF-8/],
    ['binary', Uint8Array.of(31, 139, 8, 0, 0, 0), /not text/],
    ['only part of a schema', 'type Album { id: Int }', /no query type/],
    ['of an unknown convention', 'type Query { hello: String }', /shows no tables.*write the models and a dialect/],
  ])('is refused if it is %s', async (_, content, line) => {
    expectFailure(await new Project({ schema: content }).rxrepo('pull', 'schema', '-o', 'models.ts'), line);
  });
});

describe('a URL', () => {
  const withSecrets = (url: string) => `${url.replace('//', '//ann:pa%24%24word@')}?key=query-secret`;

  async function expectRefusal(url: string, line: RegExp, ...options: string[]) {
    const header = 'X-Token: Bearer header-secret';
    const outcome = await new Project().rxrepo('pull', withSecrets(url), '-o', 'm.ts', '-H', header, ...options);
    expectFailure(outcome, line);
    expect(outcome.stderr).toContain(url);
    expect(outcome.stderr).not.toMatch(/ann:|pa(\$\$|%24%24)word|-secret/);
  }

  const answering = (status: number, body: unknown) =>
    listen((_, response) => response.writeHead(status).end(typeof body === 'string' ? body : JSON.stringify(body)));

  it('gets the headers and its own credentials, and none of them is written down', async () => {
    let seen: IncomingHttpHeaders = {};
    const url = await listen(({ headers }, response) => ((seen = headers), response.end(json)));
    const { text, stdout } = await new Project().pull(withSecrets(url), '-H', 'apikey: a:secret', '-H', 'X-Role:user');
    const authorization = `Basic ${btoa('ann:pa$$word')}`;
    expect(seen).toMatchObject({ apikey: 'a:secret', 'x-role': 'user', authorization });
    expect(text + stdout).not.toMatch(/secret|127\.0\.0\.1/);
  });

  it('that answers 401 points to --header', async () => {
    await expectRefusal(await answering(401, 'No'), /HTTP 401.*--header/);
  });

  it('with introspection disabled points to a schema file', async () => {
    const errors = validate(schema, parse(getIntrospectionQuery()), [NoSchemaIntrospectionCustomRule]);
    await expectRefusal(await answering(400, { errors }), /introspection disabled.*schema file/);
  });

  it('that repeats secrets in its error has them hidden', async () => {
    const message = 'Bad token header-secret\n\x1b[2Jfor query-secret, pa$$word';
    await expectRefusal(await answering(200, { errors: [{ message }] }), /Bad token \*\*\* \[2Jfor \*\*\*, \*\*\*/);
  });

  it('that is no GraphQL endpoint, or is broken, says so', async () => {
    await expectRefusal(await answering(200, '<html>'), /did not answer with a GraphQL schema.*\/graphql/);
    await expectRefusal(await answering(502, '<html>'), /failed \(HTTP 502\)/);
  });

  it('is not followed to another server', async () => {
    let reached = false;
    const other = await listen((_, response) => ((reached = true), response.end(json)));
    const url = await listen((_, response) => response.writeHead(307, { location: other }).end());
    await expectRefusal(url, new RegExp(`redirects to ${other}`));
    expect(reached).toBe(false);
  });

  it('that stalls runs out of time', async () => {
    const url = await listen((_, response) => response.write('{'));
    await expectRefusal(url, /within 0\.2 s.*--timeout/, '--timeout', '0.2');
  });

  it('on a closed port cannot be reached', async () => {
    const server = createServer();
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { port } = server.address() as AddressInfo;
    await once(server.close(), 'close');
    await expectRefusal(`http://127.0.0.1:${port}/graphql`, /cannot be reached \(ECONNREFUSED\).*running/);
  });
});
