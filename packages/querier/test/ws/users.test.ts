import { EventEmitter, on } from 'node:events';
import { defineModel, Scope, t } from '@rxrepo/data';
import type { WsQuerierOptions } from '@rxrepo/querier/ws';
import { buildSchema } from 'graphql';
import { concat, defer, firstValueFrom } from 'rxjs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { trackTimers, until } from '../http/server.js';
import { querierFor, record, serve } from './server.js';

class Note extends defineModel('Note', { id: t.int() }) {}

/** A server that knows the user by a token or else by a cookie, and a client on which Alice is signed in. */
async function signedIn(by: 'token' | 'cookie', options?: WsQuerierOptions) {
  const schema = buildSchema('type Query { a: Int } type Subscription { me: String }');
  schema.getSubscriptionType()!.getFields().me!.subscribe = (_, __, me) => {
    const bus = new EventEmitter();
    const events = on(bus, 'me');
    bus.emit('me', me);
    return events;
  };
  schema.getSubscriptionType()!.getFields().me!.resolve = ([me]) => me;
  const server = await serve(schema, {
    context: ({ connectionParams, extra }: any) => connectionParams?.user ?? extra.request.headers.cookie,
  });
  const session = { user: 'alice' };
  class WithCookie extends WebSocket {
    constructor(url: string, protocol: string) {
      super(url, protocol, { headers: { cookie: session.user } });
    }
  }
  const credentials =
    by === 'token' ? { connectionParams: () => Promise.resolve({ ...session }) } : { webSocketImpl: WithCookie };
  const querier = querierFor(server.url, { ...credentials, ...options });
  const scope = new Scope({ queriers: [querier] });
  const me = defer(() => Note.commit('subscription { me }', {}, { scope }));
  const alice = record(me);
  await until(() => expect(alice.values).toEqual([{ me: 'alice' }]));
  return { ...server, session, querier, scope, me, alice };
}

describe.each([
  ['token', 0],
  ['token', 60_000],
  ['cookie', 0],
] as const)('after a logout, with a %s and linger %i, the next user has a socket of their own', (by, linger) => {
  it.each([0, 1, 5])('%i microtasks later', async (microtasks) => {
    const { session, scope, me } = await signedIn(by, { linger });
    session.user = 'bob';
    scope.clear();
    for (let count = 0; count < microtasks; count++) await Promise.resolve();
    expect(await firstValueFrom(me)).toEqual({ me: 'bob' });
  });

  it('when subscribing as an earlier subscription completes', async () => {
    const { session, scope, me } = await signedIn(by, { linger });
    const [again, other] = [record(concat(me, me)), record(me)];
    await until(() => expect([again.values.length, other.values.length]).toEqual([1, 1]));
    session.user = 'bob';
    scope.clear();
    await until(() => expect(again.values).toEqual([{ me: 'alice' }, { me: 'bob' }]));
  });
});

describe('a socket in use', () => {
  it('is shared by equal parameters only, and stays with those who have it', async () => {
    const { session, me, alice, open } = await signedIn('token');
    session.user = 'bob';
    const bobs = [record(me), record(me)];
    await until(() => expect(bobs.flatMap(({ values }) => values)).toEqual([{ me: 'bob' }, { me: 'bob' }]));
    expect(await firstValueFrom(me)).toEqual({ me: 'bob' });
    expect([alice.values, open()]).toEqual([[{ me: 'alice' }], 2]);
    alice.stop();
    await until(() => expect(open()).toBe(1));
  });

  it('is not shared once an object of parameters was changed', async () => {
    const connectionParams = { user: 'alice' };
    const { me } = await signedIn('token', { connectionParams });
    connectionParams.user = 'bob';
    expect(await firstValueFrom(me)).toEqual({ me: 'bob' });
  });

  it('is not shared once a relative URL leads elsewhere', async () => {
    const [first, second] = [await signedIn('cookie'), await signedIn('cookie')];
    onTestFinished(() => void vi.unstubAllGlobals());
    const querier = querierFor('/graphql');
    for (const { url, open } of [first, second]) {
      vi.stubGlobal('location', new URL(url));
      record(querier.commit('subscription { me }'));
      await until(() => expect(open()).toBe(2));
    }
  });

  it('is not shared, nor disturbed, when the parameters fail or hang', async () => {
    const connectionParams = vi.fn((): Promise<Record<string, unknown>> => Promise.resolve({ user: 'alice' }));
    const { me, alice } = await signedIn('token', { connectionParams, retry: 0, timeout: 1000, keepAlive: 0 });
    connectionParams.mockRejectedValue(new Error('signed out'));
    await expect(firstValueFrom(me)).rejects.toThrow('signed out');
    connectionParams.mockReturnValue(new Promise(() => undefined));
    await expect(firstValueFrom(me)).rejects.toMatchObject({ kind: 'timeout' });
    expect([alice.error, alice.completed]).toEqual([undefined, false]);
  });
});

describe('linger', () => {
  it('keeps the socket for the next subscription, until the querier is disposed', async () => {
    const { me, alice, state, open, querier } = await signedIn('token', { linger: 123_456 });
    const timers = trackTimers((ms) => ms === 123_456);
    alice.stop();
    expect(await firstValueFrom(me)).toEqual({ me: 'alice' });
    expect([state.attempts, open()]).toEqual([1, 1]);
    querier.dispose();
    await until(() => expect([open(), timers()]).toEqual([0, []]));
  });

  it('closes the socket when it has passed', async () => {
    const { alice, open } = await signedIn('token', { linger: 20 });
    alice.stop();
    await until(() => expect(open()).toBe(0));
  });
});
