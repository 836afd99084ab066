import { defineModel, Scope, sgrud, t } from '@rxrepo/data';
import type { HttpQuerier } from '@rxrepo/querier';
import { createSchema } from '@rxrepo/querier/local';
import { createYoga } from 'graphql-yoga';
import { firstValueFrom, lastValueFrom } from 'rxjs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { queriers } from './queriers.js';
import { failureOf, listen, ok, reply, scripted } from './server.js';

class Note extends defineModel('Note', { id: t.int(), text: t.string() }) {}
class Memo extends Note {}
class Tag extends defineModel('Tag', { id: t.int() }) {}

async function yoga() {
  const schema = createSchema([Note], { data: { Note: [{ id: 1, text: 'first' }] } });
  return (await listen(createYoga({ schema, logging: false }).requestListener)).url;
}

describe.each(queriers)('$name', (Querier) => {
  describe('against a GraphQL server', () => {
    it('saves and finds models', async () => {
      const querier = new Querier(await yoga());
      const text = 'Ünï "quoted" 音楽 🎵'.repeat(20_000);
      await Note.saveOne(new Note({ text }), undefined, { scope: new Scope({ queriers: [querier] }) });

      const { result } = await Note.findAll({}, undefined, { scope: new Scope({ queriers: [querier] }) });
      expect(result.map((note) => note.text)).toEqual(['first', text]);
    });

    it('reports a document that fails validation as a GraphQL error with its status', async () => {
      const error = await failureOf(new Querier(await yoga()).commit('{ missing }'));
      expect(error).toMatchObject({ kind: 'graphql', status: 400 });
      expect(error.message).toContain('Cannot query field "missing"');
    });

    it('keeps a variable that the server echoes out of the message', async () => {
      const operation = 'mutation($entity: NoteInput) { saveNote(entity: $entity) { id } }';
      const error = await failureOf(new Querier(await yoga()).commit(operation, { entity: { id: 'hunter2' } }));
      expect(error.errors?.[0]?.message).toContain('hunter2');
      expect(error.message).toContain('Int cannot represent');
      expect(error.message).not.toContain('hunter2');
    });
  });

  describe('a request', () => {
    it('is a JSON post with the operation unchanged, and accepts both media types', async () => {
      const { url, requests } = await scripted(ok);
      const query = '# why\r\n  fragment F on Query { ok }\n\n{ ...F , }  ';
      expect(await lastValueFrom(new Querier(new URL(url)).commit(query, { a: [1, null] }))).toEqual({ ok: true });
      expect(requests[0]?.body).toEqual({ query, variables: { a: [1, null] } });
      expect(requests[0]?.headers).toMatchObject({
        'content-type': 'application/json',
        accept: 'application/graphql-response+json, application/json',
      });
    });

    it('is sent once for each subscription, and not without one', async () => {
      const { url, requests } = await scripted(ok);
      const querier = new Querier(url);
      querier.commit('{ never }');
      const operation = querier.commit('{ ok }');
      await firstValueFrom(operation);
      await firstValueFrom(operation);
      expect(requests.map(({ body }) => body.query)).toEqual(['{ ok }', '{ ok }']);
    });

    it.each<[string, HeadersInit]>([
      ['an object', { 'X-Key': 'k', ACCEPT: 'application/json' }],
      ['Headers', new Headers({ 'x-key': 'k', accept: 'application/json' })],
      ['pairs', Object.entries({ 'X-KEY': 'k', Accept: 'application/json' })],
    ])('takes headers as %s, which replace the defaults in any case', async (_, headers) => {
      const { url, requests } = await scripted(ok);
      await firstValueFrom(new Querier(url, { headers }).commit('{ ok }'));
      expect(requests[0]?.headers).toMatchObject({ 'x-key': 'k', accept: 'application/json' });
    });

    it('runs an async headers function for each attempt', async () => {
      const { url, requests } = await scripted(reply(503, ''), ok);
      let count = 0;
      const headers = () => Promise.resolve({ 'x-attempt': String(++count) });
      await firstValueFrom(new Querier(url, { headers }).commit('{ ok }'));
      expect(requests.map((request) => request.headers['x-attempt'])).toEqual(['1', '2']);
    });

    it('fails with what the headers function throws, and is not sent', async () => {
      const { url, requests } = await scripted(ok);
      const error = new Error('signed out');
      const querier = new Querier(url, { headers: () => Promise.reject(error) });
      await expect(firstValueFrom(querier.commit('{ ok }'))).rejects.toBe(error);
      expect(requests).toEqual([]);
    });

    it('refuses variables that are not JSON', async () => {
      const { url, requests } = await scripted(ok);
      await expect(firstValueFrom(new Querier(url).commit('{ ok }', { id: 1n }))).rejects.toMatchObject({
        name: 'ValidationError',
        message: expect.stringContaining('must be JSON'),
      });
      expect(requests).toEqual([]);
    });

    it('goes through the given fetch with the given credentials', async () => {
      const { url } = await scripted(ok);
      const send = vi.fn((path: string, init: RequestInit) => fetch(new URL(path, url), init));
      await firstValueFrom(new Querier('/graphql', { fetch: send, credentials: 'include' }).commit('{ ok }'));
      expect(send.mock.calls).toEqual([['/graphql', expect.objectContaining({ credentials: 'include' })]]);
    });

    it('resolves a relative URL against the page', async () => {
      const { url } = await scripted(ok);
      vi.stubGlobal('location', new URL('/albums/1', url));
      onTestFinished(() => void vi.unstubAllGlobals());
      expect(await firstValueFrom(new Querier('/graphql').commit('{ ok }'))).toEqual({ ok: true });
    });

    it('explains a relative URL where there is no page', async () => {
      expect((await failureOf(new Querier('/graphql').commit('{ ok }'))).message).toContain('must be absolute');
    });
  });

  describe('options', () => {
    it('give the priority as a number, a map or a function', () => {
      const claims = (querier: HttpQuerier) => [Note, Memo, Tag].map((model) => querier.priority(model));
      expect(claims(new Querier('/'))).toEqual([0, 0, 0]);
      expect(claims(new Querier('/', { priority: -2 }))).toEqual([-2, -2, -2]);
      expect(claims(new Querier('/', { priority: new Map([[Note, 5]]) }))).toEqual([5, 5, 0]);
      expect(claims(new Querier('/', { priority: (model) => (model === Tag ? 1 : -1) }))).toEqual([-1, -1, 1]);
    });

    it('can be a priority alone', () => {
      const claims = (querier: HttpQuerier) => [Note, Tag].map((model) => querier.priority(model));
      expect(claims(new Querier('/', 50))).toEqual([50, 50]);
      expect(claims(new Querier('/', new Map([[Note, 5]])))).toEqual([5, 0]);
      expect(claims(new Querier('/', (model) => (model === Tag ? 1 : -1)))).toEqual([-1, 1]);
    });

    it('set the dialect', () => {
      const dialect = sgrud();
      expect(new Querier('/', { dialect }).dialect).toBe(dialect);
      expect(new Querier('/').dialect.nested).toBe(true);
    });
  });
});
