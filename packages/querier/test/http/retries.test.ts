import type { HttpQuerier } from '@rxrepo/querier';
import { firstValueFrom } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { queriers } from './queriers.js';
import { drop, failureOf, halfABody, hang, ok, reply, scripted, trackTimers, until, type Handler } from './server.js';

const busy = reply(503, '');
const refused = reply(401, '');

function deferred() {
  let resolve!: () => void;
  const promise = new Promise<void>((done) => (resolve = done));
  return { promise, resolve };
}

describe.each(queriers)('$name', (Querier) => {
  describe('retries', () => {
    it.each<[string, Handler]>([
      ['a dropped socket', drop],
      ['408', reply(408, '')],
      ['429', reply(429, '')],
      ['500', reply(500, '')],
      ['503', busy],
      ['an unreadable Retry-After', reply(503, '', { 'retry-after': 'soon' })],
    ])('mend a query after %s', async (_, handler) => {
      const { url } = await scripted(handler, ok);
      expect(await firstValueFrom(new Querier(url).commit('{ ok }'))).toEqual({ ok: true });
    });

    it('follow a time-out', async () => {
      const { url } = await scripted(hang, ok);
      expect(await firstValueFrom(new Querier(url, { timeout: 500, retry: 9 }).commit('{ ok }'))).toEqual({
        ok: true,
      });
    });

    it.each([
      [undefined, 3],
      [0, 1],
      [1, 2],
    ])('with retry: %s end after %d attempts', async (retry, attempts) => {
      const { url, requests } = await scripted(busy);
      expect((await failureOf(new Querier(url, { retry }).commit('{ ok }'))).status).toBe(503);
      expect(requests).toHaveLength(attempts);
    });

    it.each<[string, Handler]>([
      ['404', reply(404, '')],
      ['401', refused],
      ['GraphQL errors', reply(200, { errors: [{ message: 'No' }] })],
      ['broken JSON', reply(200, '{')],
      ['a Retry-After of an hour', reply(429, '', { 'retry-after': '3600' })],
    ])('do not follow %s', async (_, handler) => {
      const { url } = await scripted(handler, ok);
      await failureOf(new Querier(url).commit('{ ok }'));
    });

    it.each([
      'mutation { ok }',
      '# query\nmutation M { ok }',
      '# {\rmutation{ok}',
      '\uFEFF, fragment query on M { a(b: "} query {") } mutation { ...query }',
      'fragment F on M { a(b: """ " \\""" { """) } mutation { ...F }',
      'query A { a(b: "#") } mutation B { b }',
    ])('never repeat the mutation %j', async (operation) => {
      const { url, requests } = await scripted(drop, ok);
      expect((await failureOf(new Querier(url).commit(operation))).kind).toBe('network');
      expect(requests).toHaveLength(1);
    });

    it.each([
      '# mutation\n{ mutation }',
      'fragment mutation on Q { a(b: "} mutation {") } query { ...mutation }',
      'query mutation($a: In = { b: 1 }, $mutation: Int) @live { ok }',
    ])('repeat the query %j', async (operation) => {
      const { url } = await scripted(drop, ok);
      expect(await firstValueFrom(new Querier(url).commit(operation))).toEqual({ ok: true });
    });

    it.each([
      ['seconds', () => '55'],
      ['a date', () => new Date(Date.now() + 59_000).toUTCString()],
    ])('wait for a Retry-After in %s, until the caller unsubscribes', async (_, value) => {
      const { url, requests } = await scripted(reply(429, '', { 'retry-after': value() }));
      const timers = trackTimers((ms) => ms > 31_000 && ms < 60_000);
      const subscription = new Querier(url).commit('{ ok }').subscribe();
      await until(() => expect(timers()).toHaveLength(1));
      subscription.unsubscribe();
      expect(timers()).toEqual([]);
      expect(requests).toHaveLength(1);
    });
  });

  describe('unsubscribing', () => {
    const timeout = 123_456;

    it.each([
      ['before the reply', hang],
      ['within the body', halfABody],
    ])('%s closes the socket and leaves no timer', async (_, handler) => {
      const { url, requests } = await scripted(handler);
      const timers = trackTimers((ms) => ms === timeout);
      const subscription = new Querier(url, { timeout }).commit('{ ok }').subscribe();
      await until(() => expect(requests).toHaveLength(1));
      expect(timers()).toEqual([timeout]);
      subscription.unsubscribe();
      expect(timers()).toEqual([]);
      await until(() => expect(requests.map(({ closed }) => closed)).toEqual([true]));
    });

    it('while the headers are pending sends nothing', async () => {
      const { url } = await scripted(ok);
      const token = deferred();
      const send = vi.fn(fetch);
      const querier = new Querier(url, { fetch: send, headers: () => token.promise.then(() => ({})) });
      querier.commit('mutation { ok }').subscribe().unsubscribe();
      token.resolve();
      await firstValueFrom(querier.commit('{ ok }'));
      expect(send).toHaveBeenCalledOnce();
    });

    it('is not needed to be rid of timers and listeners after any number of attempts', async () => {
      const timers = trackTimers((ms) => ms === timeout);
      const add = vi.spyOn(AbortSignal.prototype, 'addEventListener');
      const remove = vi.spyOn(AbortSignal.prototype, 'removeEventListener');
      // The real fetch has listeners of its own.
      const statuses = [401, 503, 200];
      const send = () => Promise.resolve(Response.json({ data: {} }, { status: statuses.shift() }));
      await firstValueFrom(new Querier('/', { timeout, fetch: send, onUnauthorized: () => 0 }).commit('{ ok }'));
      const [added, removed] = [add, remove].map((spy) => new Set(spy.mock.calls.map(([, listener]) => listener)));
      vi.restoreAllMocks();
      expect(added?.size).toBeGreaterThan(0);
      expect(removed).toEqual(added);
      expect(timers()).toEqual([]);
    });
  });

  describe('onUnauthorized', () => {
    /** A server that takes only the token `valid`, and holds back its answer to `{ slow }`. */
    async function session(renew: () => unknown = () => undefined) {
      const tokens = { valid: 1, held: 0 };
      const { url, requests } = await scripted((response, { headers, body }) => {
        if (headers.authorization === String(tokens.valid)) ok(response);
        else if (body.query !== '{ slow }') refused(response);
      });
      const onUnauthorized = vi.fn(async () => {
        await renew();
        tokens.held++;
      });
      const querier = new Querier(url, { onUnauthorized, headers: () => ({ authorization: String(tokens.held) }) });
      const send = (operation: string) => firstValueFrom(querier.commit(operation));
      return { tokens, requests, onUnauthorized, querier, send };
    }

    it('runs once for parallel 401s, and each operation tries again', async () => {
      const gate = deferred();
      const { requests, onUnauthorized, send } = await session(() => gate.promise);
      const replies = Promise.all(['{ a }', '{ b }', 'mutation { c }'].map(send));
      await until(() => expect(requests).toHaveLength(3));
      gate.resolve();
      expect(await replies).toEqual(Array(3).fill({ ok: true }));
      expect(onUnauthorized).toHaveBeenCalledOnce();
      expect(requests).toHaveLength(6);
    });

    it('does not run again for a late 401 to the old token', async () => {
      const { requests, onUnauthorized, send } = await session();
      const slow = send('{ slow }');
      await until(() => expect(requests).toHaveLength(1));
      await send('{ quick }');
      refused(requests[0]!.response);
      expect(await slow).toEqual({ ok: true });
      expect(onUnauthorized).toHaveBeenCalledOnce();
    });

    it('runs again when the new token expires', async () => {
      const { tokens, onUnauthorized, send } = await session();
      await send('{ a }');
      tokens.valid++;
      await send('{ a }');
      expect(onUnauthorized).toHaveBeenCalledTimes(2);
    });

    it('does not loop when the new token is refused too', async () => {
      const { tokens, requests, onUnauthorized, querier } = await session();
      tokens.valid = -1;
      expect(await failureOf(querier.commit('{ a }'))).toMatchObject({ kind: 'http', status: 401 });
      expect(onUnauthorized).toHaveBeenCalledOnce();
      expect(requests).toHaveLength(2);
    });

    it('fails the operations with what it throws, and may succeed later', async () => {
      const error = new Error('signed out');
      const { send } = await session(vi.fn().mockRejectedValueOnce(error));
      await expect(send('{ a }')).rejects.toBe(error);
      expect(await send('{ a }')).toEqual({ ok: true });
    });

    it('goes on for the others when its first caller unsubscribes', async () => {
      const gate = deferred();
      const { requests, onUnauthorized, querier, send } = await session(() => gate.promise);
      const first = querier.commit('{ first }').subscribe();
      await until(() => expect(onUnauthorized).toHaveBeenCalled());
      const second = send('{ second }');
      first.unsubscribe();
      gate.resolve();
      expect(await second).toEqual({ ok: true });
      expect(requests.filter(({ body }) => body.query === '{ first }')).toHaveLength(1);
    });

    it('may renew through the same querier', async () => {
      const { url } = await scripted(refused, ok);
      const onUnauthorized = () => firstValueFrom(querier.commit('mutation { renew }'));
      const querier: HttpQuerier = new Querier(url, { onUnauthorized });
      expect(await firstValueFrom(querier.commit('{ a }'))).toEqual({ ok: true });
    });

    it('does not wait for itself when its own operation is refused', async () => {
      const { url, requests } = await scripted(refused);
      const onUnauthorized = () => firstValueFrom(querier.commit('mutation { renew }'));
      const querier: HttpQuerier = new Querier(url, { onUnauthorized, timeout: 2000 });
      expect((await failureOf(querier.commit('{ a }'))).status).toBe(401);
      expect(requests).toHaveLength(2);
    });
  });
});
