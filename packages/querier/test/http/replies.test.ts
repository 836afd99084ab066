import { inspect } from 'node:util';
import { gzipSync } from 'node:zlib';
import { defineModel, LimitError, Scope, t } from '@rxrepo/data';
import type { HttpQuerierOptions } from '@rxrepo/querier';
import { firstValueFrom } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { queriers } from './queriers.js';
import { drop, failureOf, halfABody, hang, ok, reply, scripted, until, type Handler } from './server.js';

const html = { 'content-type': 'text/html' };
const graphql = { 'content-type': 'application/graphql-response+json; charset=utf-8' };
const errors = [{ message: 'Not today', path: ['b'], extensions: { code: 'NO' } }];

describe.each(queriers)('$name', (Querier) => {
  async function ask(handler: Handler, options?: HttpQuerierOptions, variables?: Record<string, unknown>) {
    const { url, requests } = await scripted(handler);
    return { requests, operation: new Querier(url, { retry: 0, ...options }).commit('{ ok }', variables) };
  }

  describe('a reply', () => {
    it.each<[string, Handler]>([
      ['the GraphQL media type', reply(200, { data: { ok: true } }, graphql)],
      ['null for errors and extensions', reply(200, { data: { ok: true }, errors: null, extensions: null })],
      ['an empty list of errors', reply(200, { data: { ok: true }, errors: [] })],
      ['a byte-order mark', reply(200, '\uFEFF{"data":{"ok":true}}')],
    ])('may have %s', async (_, handler) => {
      expect(await firstValueFrom((await ask(handler)).operation)).toEqual({ ok: true });
    });

    const cut: Handler = (response) => response.writeHead(200, graphql).write('{"data":', () => response.destroy());

    it.each<[string, Handler, object]>([
      [
        'partial data',
        reply(200, { data: { a: 1, b: null }, errors }),
        { kind: 'graphql', data: { a: 1, b: null }, errors },
      ],
      ['errors alone', reply(200, { errors }), { kind: 'graphql', status: 200, errors }],
      ['errors as strings', reply(200, { errors: ['No'] }), { kind: 'graphql', errors: [{ message: 'No' }] }],
      ['a request error', reply(422, { errors }, graphql), { kind: 'graphql', status: 422, errors }],
      ['a request error in plain JSON', reply(400, { errors }), { kind: 'graphql', status: 400, errors }],
      [
        "a gateway's JSON",
        reply(502, { data: { a: 1 }, errors }),
        { kind: 'http', status: 502, errors, data: undefined },
      ],
      ['data under a bad status', reply(500, { data: { a: 1 } }), { kind: 'http', status: 500, data: undefined }],
      ['an HTML error page', reply(502, '<h1>Bad gateway</h1>', html), { kind: 'http', status: 502 }],
      ['an HTML page', reply(200, '<!doctype html>', html), { kind: 'response', status: 200 }],
      ['an empty body', reply(200, ''), { kind: 'response', status: 200 }],
      ['no content', reply(204, ''), { kind: 'response', status: 204 }],
      ['broken JSON', reply(200, '{"data":{"a"'), { kind: 'response' }],
      ['neither data nor errors', reply(200, {}), { kind: 'response' }],
      ['null as data', reply(200, { data: null }), { kind: 'response' }],
      ['text as data', reply(200, { data: 'a' }), { kind: 'response' }],
      ['null', reply(200, 'null'), { kind: 'response' }],
      ['a batch', reply(200, [{ data: { a: 1 } }]), { kind: 'response' }],
      ['a body that breaks off', cut, { kind: 'network', status: 200 }],
      ['a dropped socket', drop, { kind: 'network', status: undefined }],
    ])('with %s is a typed error', async (_, handler, expected) => {
      expect(await failureOf((await ask(handler)).operation)).toMatchObject(expected);
    });

    it('is parsed once', async () => {
      const body = '{"data":{"parsed":"once"}}';
      const { operation } = await ask(reply(200, body));
      const parse = vi.spyOn(JSON, 'parse');
      await firstValueFrom(operation);
      const calls = parse.mock.calls.filter(([text]) => text === body);
      parse.mockRestore();
      expect(calls).toHaveLength(1);
    });

    it.each([
      ['does not start', hang],
      ['stalls in the body', halfABody],
    ])('that %s times out and closes the socket', async (_, handler) => {
      const { operation, requests } = await ask(handler, { timeout: 500 });
      expect(await failureOf(operation)).toMatchObject({ kind: 'timeout', message: expect.stringContaining('500 ms') });
      await until(() => expect(requests.filter(({ closed }) => !closed)).toEqual([]));
    });

    it('times out while a headers function or a fetch hangs', async () => {
      const never = () => new Promise<never>(() => undefined);
      expect((await failureOf((await ask(ok, { timeout: 5, headers: never })).operation)).kind).toBe('timeout');
      expect((await failureOf((await ask(ok, { timeout: 5, fetch: never })).operation)).kind).toBe('timeout');
    });

    it.each([0, Infinity])('has all the time it needs under a timeout of %d', async (timeout) => {
      const { operation } = await ask((response) => setTimeout(() => ok(response), 20), { timeout });
      expect(await firstValueFrom(operation)).toEqual({ ok: true });
    });
  });

  describe('the size limit', () => {
    it.each<[string, Handler]>([
      ['is announced', (response) => response.writeHead(200, { 'content-length': 5000 }).flushHeaders()],
      ['never ends', (response) => response.writeHead(200).write(' '.repeat(5000))],
      [
        'is compressed',
        (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).write(gzipSync(' '.repeat(5000))),
      ],
    ])('stops a large body that %s, without waiting or retrying', async (_, handler) => {
      const { operation, requests } = await ask(handler, { maxResponseBytes: 1000, retry: 2 });
      await expect(firstValueFrom(operation)).rejects.toThrow(LimitError);
      await until(() => expect(requests.map(({ closed }) => closed)).toEqual([true]));
    });

    it('is 128 MiB by default', async () => {
      const { operation } = await ask((response) =>
        response.writeHead(200, { 'content-length': 2 ** 27 + 1 }).flushHeaders(),
      );
      await expect(firstValueFrom(operation)).rejects.toThrow(/134217728 bytes.*maxResponseBytes/);
    });

    const withoutStream = async (url: string, init: RequestInit) => {
      const response = await fetch(url, init);
      const text = await response.text();
      return { ok: true, status: 200, headers: response.headers, text: () => Promise.resolve(text) } as Response;
    };

    it.each([fetch, withoutStream])('counts bytes exactly with $name', async (send) => {
      const body = '{"data":{"a":"音楽"}}';
      const limited = async (maxResponseBytes: number) =>
        firstValueFrom((await ask(reply(200, body), { maxResponseBytes, fetch: send })).operation);
      expect(await limited(Buffer.byteLength(body))).toEqual({ a: '音楽' });
      await expect(limited(Buffer.byteLength(body) - 1)).rejects.toThrow(LimitError);
    });
  });

  describe('a message', () => {
    const headers = { authorization: 'Bearer s3cret', cookie: 'theme=dark; session=c00kie' };

    it("names the model and gives the server's first error", async () => {
      class Note extends defineModel('Note', { id: t.int() }) {}
      const { url } = await scripted(reply(200, { errors: [...errors, { message: 'Second' }] }));
      const scope = new Scope({ queriers: [new Querier(url)] });
      const { message } = await failureOf(Note.findAll({}, undefined, { scope }));
      expect(message).toBe('Note: the server reports an error: Not today');
    });

    it.each<[string, unknown, string]>([
      ['Key (email)=(a@b.example) exists', { email: 'a@b.example' }, 'Key (email)=(…) exists'],
      ['PIN 1234 is not 12345', [[1234]], 'PIN … is not 12345'],
      ['Got "a\\"b\\nc" as a name', 'a"b\nc', 'Got "…" as a name'],
      [`Row has ${'x'.repeat(64)}...`, 'x'.repeat(5000), 'Row has …'],
      [`Bad: ${'long text '.repeat(99)}`, 'long text '.repeat(99), 'Bad: …'],
      ['An invalid value', { a: 'a', empty: '' }, 'An invalid value'],
      ['Token s3cret and c00kie expired', null, 'Token … and … expired'],
    ])('leaves out what the server echoes (%#)', async (message, value, expected) => {
      const error = await failureOf(
        (await ask(reply(200, { errors: [{ message }] }), { headers }, { value })).operation,
      );
      expect(error.message).toBe(`${Querier.name}: the server reports an error: ${expected}`);
      expect(error.errors).toEqual([{ message }]);
    });

    it.each([
      ['{ a(id: "hunter2secret") }', 'invalid uuid: "hunter2secret"', 'invalid uuid: "…"'],
      ['{ a(in: [{ pin: 1234 }, -1.50e1]) }', 'Not 1234, -1.50e1 or -15', 'Not …, … or …'],
      [String.raw`{ a(id: "x\"y\u00e9\u{1F511}") }`, String.raw`Got x"yé🔑 as "x\"yé🔑"`, 'Got … as "…"'],
      ['{ a(text: """\n  my "own"\n  words\n""") }', 'Got my "own"\nwords', 'Got …\n…'],
      ['# a " and 7\n{ line2(id: "hunter2") }', 'line2 has 2 or 7 of hunter2', 'line2 has 2 or 7 of …'],
    ])('leaves out the literals of %j', async (operation, message, expected) => {
      const { url } = await scripted(reply(200, { errors: [{ message }] }));
      const error = await failureOf(new Querier(url).commit(operation));
      expect(error.message).toBe(`${Querier.name}: the server reports an error: ${expected}`);
    });

    const echo =
      (status: number, type: string): Handler =>
      (response, received) =>
        reply(status, `hunter2 ${inspect([received.headers, received.body])}`, { 'content-type': type })(response);
    const leakyFetch = (_: string, init: RequestInit) => Promise.reject(new Error(`Failed: ${init.body as string}`));

    it.each<[string, Handler, HttpQuerierOptions?]>([
      ['an error page', echo(500, 'text/html')],
      ['a page', echo(200, 'text/html')],
      ['broken JSON', echo(200, 'application/json')],
      ['a dropped socket', drop],
      ['a failing fetch', ok, { fetch: leakyFetch }],
      ['an invalid header', ok, { headers: { authorization: 'Bearer s3cret\nx' } }],
    ])('holds no secret after %s, and nor does the rest of the error', async (_, handler, options) => {
      const error = await failureOf((await ask(handler, { headers, ...options }, { password: 'hunter2' })).operation);
      expect(inspect(error, { depth: 10, showHidden: true })).not.toMatch(/hunter2|s3cret|c00kie/);
    });
  });
});
