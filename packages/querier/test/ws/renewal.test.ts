import { EventEmitter, on } from 'node:events';
import { HttpQuerier } from '@rxrepo/querier';
import type { WsQuerierOptions } from '@rxrepo/querier/ws';
import { buildSchema, GraphQLError } from 'graphql';
import { firstValueFrom } from 'rxjs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { failureOf, ok, reply, scripted, until } from '../http/server.js';
import { querierFor, record, serve } from './server.js';

const me = 'subscription { me }';
const expired = () => new GraphQLError('Expired', { extensions: { code: 'UNAUTHENTICATED' } });

/** The ways in which a server refuses a token while connecting. */
const greetings = {
  4403: (socket: WebSocket) => socket.close(4403, 'Forbidden'),
  4401: (socket: WebSocket) => socket.close(4401, 'Unauthorized'),
  'a close that isUnauthorized knows': (socket: WebSocket) => socket.close(4500, 'jwt expired'),
  "an older Hasura's message": (socket: WebSocket) => socket.send('{"type":"connection_error","payload":"JWTExpired"}'),
};
type Way = keyof typeof greetings | 'an error on subscribing' | 'an error in an event';
const ways = [...Object.keys(greetings), 'an error on subscribing', 'an error in an event'] as Way[];

/** A server that takes only the token `valid`. `me` emits the socket's token at once. */
async function session(way: Way, options?: WsQuerierOptions) {
  const tokens = { valid: 1, held: 0 };
  const isValid = (token: unknown) => token === String(tokens.valid);
  const bus = new EventEmitter();
  const schema = buildSchema('type Query { a: Int } type Subscription { me: String }');
  const field = schema.getSubscriptionType()!.getFields().me!;
  field.subscribe = (_, __, token) => {
    if (way === 'an error on subscribing' && !isValid(token)) throw expired();
    const events = on(bus, 'me');
    (bus.listeners('me').at(-1) as () => void)();
    return events;
  };
  field.resolve = (_, __, token) => (isValid(token) ? token : expired());
  const told: unknown[] = [];
  const tokenOf = ({ connectionParams, extra }: any) => connectionParams?.authorization ?? extra.request.headers.cookie;
  const server = await serve(schema, {
    context: tokenOf,
    onConnect(context: any) {
      told.push(context.connectionParams);
      const refuse = greetings[way as keyof typeof greetings];
      if (!refuse || isValid(tokenOf(context))) return true;
      refuse(context.extra.socket);
      return new Promise(() => undefined);
    },
  });
  const onUnauthorized = vi.fn((): unknown => tokens.held++);
  const login = {
    headers: () => ({ authorization: String(tokens.held) }),
    onUnauthorized,
    isUnauthorized: ({ message }: Error) => message.includes('jwt expired'),
  };
  const querier = querierFor(server.url, { ...login, ...options });
  return { ...server, tokens, told, login, onUnauthorized, querier };
}

describe('headers', () => {
  it.each<[WsQuerierOptions, unknown]>([
    [{ headers: { a: '1' } }, { a: '1', headers: { a: '1' } }],
    [{ headers: () => Promise.resolve(new Headers({ A: '1' })) }, { a: '1', headers: { a: '1' } }],
    [{ headers: [['X-A', '1']] }, { 'X-A': '1', 'x-a': '1', headers: { 'x-a': '1' } }],
    [
      { headers: { A: '1', b: '2' }, connectionParams: () => ({ a: 3, c: 4, headers: { B: '5', d: '6' } }) },
      { a: 3, b: '2', c: 4, headers: { a: '1', b: '5', d: '6' } },
    ],
    [{ headers: undefined, connectionParams: { headers: { A: 1 } } }, { headers: { A: 1 } }],
  ])('go into the parameters, at the top and under headers (%#)', async (options, expected) => {
    const { querier, told } = await session('an error in an event', options);
    record(querier.commit(me));
    await until(() => expect(told[0]).toEqual(expected));
  });

  it('stay out of messages, whole and in parts', async () => {
    const { querier, each, told } = await session('4403', { headers: { a: 'Bearer s3cret', authorization: '1' } });
    const seen = record(querier.commit(me));
    await until(() => expect(told).toHaveLength(1));
    each((socket) => socket.close(4400, 'Bad s3cret'));
    await until(() => expect(seen.error?.message).toBe('WsQuerier: the socket closed with code 4400: Bad …'));
    const invalid = await session('4403', { headers: { a: 's3cret\nx' } });
    expect((await failureOf(invalid.querier.commit(me))).message).toMatch(/^WsQuerier: a header is invalid\D+$/);
  });
});

describe.each(ways)('a token that is refused by %s', (way) => {
  it('is renewed once for all subscriptions, which go on over one socket', async () => {
    const { querier, onUnauthorized, open, state } = await session(way);
    const all = [1, 2, 3].map(() => record(querier.commit(me)));
    await until(() => expect([all.map(({ values }) => values), open()]).toEqual([Array(3).fill([{ me: '1' }]), 1]));
    expect([onUnauthorized.mock.calls.length, state.attempts]).toEqual([1, 2]);
  });

  it('ends in an error if the new one is refused too', async () => {
    const { querier, tokens, onUnauthorized, state } = await session(way);
    tokens.valid = -1;
    await failureOf(querier.commit(me));
    expect([onUnauthorized.mock.calls.length, state.attempts]).toEqual([1, 2]);
  });

  it('ends in what onUnauthorized throws', async () => {
    const { querier, onUnauthorized } = await session(way);
    const error = new Error('signed out');
    onUnauthorized.mockRejectedValue(error);
    await expect(firstValueFrom(querier.commit(me))).rejects.toBe(error);
  });

  it('is an error at once without onUnauthorized', async () => {
    const { querier, state } = await session(way, { onUnauthorized: undefined });
    await failureOf(querier.commit(me));
    expect(state.attempts).toBe(1);
  });

  it('is renewed each time that the server drops the socket at its expiry, as Hasura does', async () => {
    const { querier, tokens, drop, onUnauthorized } = await session(way);
    const { values } = record(querier.commit(me));
    for (const count of [1, 2, 3]) {
      await until(() => expect(values.at(-1)).toEqual({ me: String(count) }));
      expect(onUnauthorized).toHaveBeenCalledTimes(count);
      tokens.valid++;
      drop();
    }
  });
});

describe('a socket that was accepted', () => {
  async function subscribed(options?: WsQuerierOptions) {
    const staged = await session('4403', options);
    staged.tokens.held = 1;
    const seen = record(staged.querier.commit(me));
    await until(() => expect(seen.values).toHaveLength(1));
    const http = await scripted((response, { headers }) =>
      (headers.authorization === String(staged.tokens.valid) ? ok : reply(401, ''))(response),
    );
    const read = () => firstValueFrom(new HttpQuerier(http.url, staged.login).commit('{ ok }'));
    const comesBackAs = (token: string) => until(() => expect(seen.values.at(-1)).toEqual({ me: token }));
    return { ...staged, seen, read, comesBackAs, expire: () => staged.each((socket) => socket.close(4401)) };
  }

  it('does not renew after an outage or another error', async () => {
    const { querier, seen, drop, onUnauthorized } = await subscribed();
    drop();
    await until(() => expect(seen.values).toHaveLength(2));
    await failureOf(querier.commit('subscription { missing }'));
    expect(onUnauthorized).not.toHaveBeenCalled();
  });

  it('shares a renewal that is under way with HTTP', async () => {
    const { tokens, read, expire, open, onUnauthorized, comesBackAs } = await subscribed();
    tokens.valid++;
    onUnauthorized.mockImplementation(async () => {
      expire();
      await until(() => expect(open()).toBe(0));
      tokens.held++;
    });
    await read();
    await comesBackAs('2');
    expect(onUnauthorized).toHaveBeenCalledOnce();
  });

  it.each([0, 1])('tries the token of an earlier renewal first, and then needs %d more', async (more) => {
    const { tokens, read, expire, onUnauthorized, comesBackAs } = await subscribed();
    tokens.valid++;
    await read();
    tokens.valid += more;
    expire();
    await comesBackAs(String(2 + more));
    expect(onUnauthorized).toHaveBeenCalledTimes(1 + more);
  });

  it('is not kept from renewing by an earlier renewal that failed', async () => {
    const { tokens, read, expire, onUnauthorized, comesBackAs } = await subscribed();
    tokens.valid++;
    onUnauthorized.mockRejectedValueOnce(new Error('offline'));
    await expect(read()).rejects.toThrow('offline');
    expire();
    await comesBackAs('2');
  });

  it('gives way to a new one after a cookie is renewed, although others still use it', async () => {
    class WithCookie extends WebSocket {
      constructor(url: string, protocol: string) {
        super(url, protocol, { headers: { cookie: String(tokens.held) } });
      }
    }
    const options = { headers: undefined, webSocketImpl: WithCookie };
    const staged = await session('an error on subscribing', options);
    const tokens: { valid: number; held: number } = staged.tokens;
    const first = record(staged.querier.commit(me));
    await until(() => expect(first.values).toEqual([{ me: '1' }]));
    tokens.valid++;
    expect(await firstValueFrom(staged.querier.commit(me))).toEqual({ me: '2' });
  });

  it.each([
    [4999, 1],
    [5000, 3],
  ])('without an event, and closed for its token after %d ms each time, renews %d times', async (lasts, renewals) => {
    const now = vi.spyOn(Date, 'now').mockReturnValue(0);
    onTestFinished(() => now.mockRestore());
    const schema = buildSchema('type Query { a: Int } type Subscription { me: String }');
    let closes = 0;
    schema.getSubscriptionType()!.getFields().me!.subscribe = () => {
      now.mockReturnValue(Date.now() + lasts);
      server.each((socket) => socket.close(closes++ < 3 ? 4403 : 4400));
      return on(new EventEmitter(), 'never');
    };
    const server = await serve(schema);
    const onUnauthorized = vi.fn();
    await failureOf(querierFor(server.url, { onUnauthorized }).commit(me));
    expect(onUnauthorized).toHaveBeenCalledTimes(renewals);
  });
});

it('opens no socket for a subscription that ended during the renewal', async () => {
  const { querier, tokens, onUnauthorized, state } = await session('4403');
  const seen = record(querier.commit(me));
  onUnauthorized.mockImplementation(() => (seen.stop(), tokens.held++));
  await until(() => expect(onUnauthorized).toHaveBeenCalled());
  expect(await firstValueFrom(querier.commit(me))).toEqual({ me: '1' });
  expect([seen.values, state.attempts]).toEqual([[], 2]);
});
