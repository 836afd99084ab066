import { EventEmitter, on } from 'node:events';
import type { Duplex } from 'node:stream';
import { UnsupportedError, ValidationError } from '@rxrepo/data';
import { WsQuerier } from '@rxrepo/querier/ws';
import { constantFrom, nat, sample, tuple } from 'fast-check';
import { buildSchema } from 'graphql';
import { firstValueFrom, lastValueFrom, toArray } from 'rxjs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { failureOf, listen, trackTimers, until } from '../http/server.js';
import { querierFor, record, serve } from './server.js';

const ticks = 'subscription { tick }';

/** `tick` emits 0 at once and then what is published; `count` counts to `to` and ends; `half` fails in part. */
async function ticker(options?: Parameters<typeof serve>[1]) {
  const schema = buildSchema('type Query { a: Int } type Subscription { tick: Int, count(to: Int): Int, half: Int }');
  const { tick, count, half } = schema.getSubscriptionType()!.getFields();
  const bus = new EventEmitter();
  const stream = (...values: unknown[]) =>
    ReadableStream.prototype.values.call(
      new ReadableStream({ start: (queue) => (values.forEach((value) => queue.enqueue(value)), queue.close()) }),
    );
  tick!.subscribe = () => {
    const events = on(bus, 'tick');
    (bus.listeners('tick').at(-1) as (value: number) => void)(0);
    return events;
  };
  tick!.resolve = ([value]) => value;
  count!.subscribe = (_, { to }) => stream(...Array.from({ length: to }, (_, index) => ({ count: index + 1 })));
  half!.subscribe = () => stream({ half: new Error('Broken') });
  const server = await serve(schema, options);
  return { ...server, publish: (value: number) => bus.emit('tick', value), listeners: () => bus.listenerCount('tick') };
}

/** A server that takes sockets and never answers their handshake. */
async function mute() {
  const { server, url } = await listen();
  const sockets = new Set<Duplex>();
  server.on('upgrade', (_, socket) => {
    sockets.add(socket.resume());
    for (const event of ['end', 'error']) socket.on(event, () => sockets.delete(socket.destroy()));
  });
  return { url, sockets };
}

describe('a subscription', () => {
  it('emits each event, completes with the server and closes the socket', async () => {
    const { url, open } = await ticker();
    const counted = querierFor(url).commit('subscription($to: Int) { count(to: $to) }', { to: 2 });
    expect(await lastValueFrom(counted.pipe(toArray()))).toEqual([{ count: 1 }, { count: 2 }]);
    await until(() => expect(open()).toBe(0));
  });

  it('shares one socket, which opens with the first and closes with the last', async () => {
    const { url, state, open, publish, listeners } = await ticker();
    const querier = querierFor(url.replace('http', 'ws'));
    querierFor(url).commit(ticks);
    const first = record(querier.commit(ticks));
    await until(() => expect(first.values).toHaveLength(1));
    const second = record(querier.commit(ticks));
    await until(() => expect(listeners()).toBe(2));

    first.stop();
    await until(() => expect(listeners()).toBe(1));
    publish(7);
    await until(() => expect(second.values).toEqual([{ tick: 0 }, { tick: 7 }]));
    expect(state.attempts).toBe(1);

    second.stop();
    await until(() => expect([open(), listeners()]).toEqual([0, 0]));
    expect(await firstValueFrom(querier.commit(ticks))).toEqual({ tick: 0 });
  });

  it('fails alone when the server refuses it', async () => {
    const { url, publish } = await ticker();
    const querier = querierFor(url);
    const other = record(querier.commit(ticks));
    const error = await failureOf(querier.commit('subscription { missing }'));
    expect(error).toMatchObject({ kind: 'graphql', message: expect.stringContaining('Cannot query field "missing"') });
    await expect(firstValueFrom(querier.commit(ticks, { id: 1n }))).rejects.toThrow(ValidationError);
    await until(() => expect(other.values).toHaveLength(1));
    publish(1);
    await until(() => expect(other.values).toHaveLength(2));
  });

  it('fails with the errors and data of an event', async () => {
    const error = await failureOf(querierFor((await ticker()).url).commit('subscription { half }'));
    expect(error).toMatchObject({ kind: 'graphql', data: { half: null }, errors: [{ message: 'Broken' }] });
  });

  it('keeps echoed variables out of the message', async () => {
    const querier = querierFor((await ticker()).url);
    const error = await failureOf(querier.commit('subscription($to: Int) { count(to: $to) }', { to: 'hunter2' }));
    expect(error.errors?.[0]?.message).toContain('hunter2');
    expect(error.message).not.toContain('hunter2');
  });

  it('keeps echoed literals out of the message', async () => {
    const error = await failureOf(querierFor((await ticker()).url).commit('subscription { count(to: "hunter2") }'));
    expect(error.errors?.[0]?.message).toContain('hunter2');
    expect(error.message).not.toContain('hunter2');
  });

  it('resolves a relative URL against the page, and explains one without a page', async () => {
    const { url } = await ticker();
    expect((await failureOf(querierFor('/graphql').commit(ticks))).message).toContain('must be absolute');
    vi.stubGlobal('location', new URL(url));
    onTestFinished(() => void vi.unstubAllGlobals());
    expect(await firstValueFrom(querierFor('/graphql').commit(ticks))).toEqual({ tick: 0 });
  });

  it('asks for webSocketImpl where there is no WebSocket', async () => {
    const { url } = await ticker();
    vi.stubGlobal('WebSocket', undefined);
    onTestFinished(() => void vi.unstubAllGlobals());
    await expect(firstValueFrom(new WsQuerier(url).commit(ticks))).rejects.toThrow(UnsupportedError);
  });
});

describe('a lost socket', () => {
  it.each([1000, 1001, 1011, 1012, 4403])('closed with %d is replaced, with fresh parameters', async (code) => {
    const seen: unknown[] = [];
    const { url, each } = await ticker({ onConnect: ({ connectionParams }) => void seen.push(connectionParams) });
    const connectionParams = () => Promise.resolve({ token: seen.length });
    const { values } = record(querierFor(url, { connectionParams }).commit(ticks));
    await until(() => expect(values).toHaveLength(1));
    each((socket) => socket.close(code));
    await until(() => expect(values).toHaveLength(2));
    expect(seen).toEqual([{ token: 0 }, { token: 1 }]);
  });

  it('is replaced however long the server is away, also for subscriptions made meanwhile', async () => {
    const { url, state, drop, open } = await ticker();
    const retryDelay = vi.fn((_attempt: number) => 1);
    const querier = querierFor(url, { retryDelay });
    const early = record(querier.commit(ticks));
    await until(() => expect(early.values).toHaveLength(1));
    state.down = true;
    drop();
    await until(() => expect(state.attempts).toBeGreaterThan(20));
    const late = record(querier.commit(ticks));
    state.down = false;
    await until(() => expect([early.values.length, late.values.length, open()]).toEqual([2, 1, 1]));
    expect(retryDelay.mock.calls.slice(0, 3).map(([attempt]) => attempt)).toEqual([0, 1, 2]);
  });

  it('is replaced ever more slowly while the server accepts and drops, until one lasts', async () => {
    const now = vi.spyOn(Date, 'now').mockReturnValue(0);
    onTestFinished(() => now.mockRestore());
    const { url, drop } = await ticker();
    const retryDelay = vi.fn((_attempt: number) => 1);
    const { values } = record(querierFor(url, { retry: 1, retryDelay }).commit(ticks));
    for (const [index, time] of [0, 10, 5009, 10_009, 10_010].entries()) {
      await until(() => expect(values).toHaveLength(index + 1));
      now.mockReturnValue(time);
      drop();
    }
    await until(() => expect(values).toHaveLength(6));
    expect(retryDelay.mock.calls.map(([attempt]) => attempt)).toEqual([0, 1, 2, 0, 1]);
  });

  it('is replaced after the default pause', async () => {
    const { url, drop } = await ticker();
    const { values } = record(querierFor(url, { retryDelay: undefined }).commit(ticks));
    await until(() => expect(values).toHaveLength(1));
    drop();
    await until(() => expect(values).toHaveLength(2));
  });

  it('is noticed by a ping when the server falls silent', async () => {
    const { url, each } = await ticker();
    const retryDelay = vi.fn(() => 1);
    const { values } = record(querierFor(url, { keepAlive: 10, timeout: 1000, retryDelay }).commit(ticks));
    await until(() => expect(values).toHaveLength(1));
    each((socket) => socket.pause());
    await until(() => expect(values).toHaveLength(2));
    expect(retryDelay).toHaveBeenLastCalledWith(0, expect.objectContaining({ kind: 'timeout' }));
  });

  it('fails the subscriptions once the retries are used up', async () => {
    const { url, state } = await ticker();
    state.down = true;
    expect((await failureOf(querierFor(url, { retry: 2 }).commit(ticks))).kind).toBe('network');
    expect(state.attempts).toBe(3);
  });

  it('times out in a handshake that hangs', async () => {
    const { url, sockets } = await mute();
    expect((await failureOf(querierFor(url, { retry: 0, timeout: 100 }).commit(ticks))).kind).toBe('timeout');
    await until(() => expect(sockets.size).toBe(0));
  });

  it('is not replaced when the server refuses the credentials', async () => {
    const { url, state } = await ticker({ onConnect: () => false });
    expect((await failureOf(querierFor(url).commit(ticks))).message).toContain('4403: Forbidden');
    expect(state.attempts).toBe(1);
  });

  it('is not replaced after a fatal close, whose reason loses its secrets', async () => {
    const { url, each } = await ticker();
    const seen = record(querierFor(url, { connectionParams: { token: 's3cret' } }).commit(ticks));
    await until(() => expect(seen.values).toHaveLength(1));
    each((socket) => socket.close(4401, 'Token s3cret is void'));
    await until(() => expect(seen.error?.message).toBe('WsQuerier: the socket closed with code 4401: Token … is void'));
  });

  it('keeps the values of running and ended subscriptions out of the reason', async () => {
    const { url, each } = await ticker();
    const querier = querierFor(url);
    const seen = record(querier.commit(ticks, { unused: 's3cret' }));
    await failureOf(querier.commit('subscription { count(to: "hunter2") }'));
    each((socket) => socket.close(4400, 'Neither s3cret nor hunter2'));
    await until(() => expect(seen.error?.message).toBe('WsQuerier: the socket closed with code 4400: Neither … nor …'));
  });

  it('is not replaced when the server breaks the protocol', async () => {
    const { url, each, open } = await ticker();
    const seen = record(querierFor(url).commit(ticks));
    await until(() => expect(seen.values).toHaveLength(1));
    each((socket) => socket.send('<html>'));
    await until(() => expect([seen.error?.kind, open()]).toEqual(['response', 0]));
  });

  it('passes on what connectionParams throws', async () => {
    const { url, open } = await ticker();
    const error = new Error('signed out');
    const querier = querierFor(url, { connectionParams: () => Promise.reject(error) });
    await expect(firstValueFrom(querier.commit(ticks))).rejects.toBe(error);
    await until(() => expect(open()).toBe(0));
  });
});

describe('ending', () => {
  const long = 123_456;
  const options = { keepAlive: long, timeout: long, retryDelay: () => long };
  // The ws package gives a closing peer 30 seconds.
  const track = () => trackTimers((ms) => ms === long || ms === 30_000);

  it('leaves no timer, even if the server is silent', async () => {
    const { url, each } = await ticker();
    const timers = track();
    const seen = record(querierFor(url, options).commit(ticks));
    await until(() => expect(seen.values).toHaveLength(1));
    expect(timers()).toEqual([long]);
    each((socket) => socket.pause());
    seen.stop();
    await until(() => expect(timers()).toEqual([]));
  });

  it('between two attempts leaves no timer', async () => {
    const { url, state } = await ticker();
    state.down = true;
    const timers = track();
    const retryDelay = vi.fn(options.retryDelay);
    const seen = record(querierFor(url, { ...options, retryDelay }).commit(ticks));
    await until(() => expect(retryDelay).toHaveBeenCalled());
    expect(timers()).toEqual([long]);
    seen.stop();
    expect(timers()).toEqual([]);
  });

  it('during the handshake leaves no socket or timer', async () => {
    const { url, sockets } = await mute();
    const timers = track();
    const seen = record(querierFor(url, options).commit(ticks));
    await until(() => expect(sockets.size).toBe(1));
    seen.stop();
    await until(() => expect([sockets.size, timers()]).toEqual([0, []]));
  });

  it('by dispose completes the subscriptions, closes normally and refuses new ones', async () => {
    const { url, each } = await ticker();
    const querier = querierFor(url);
    const seen = record(querier.commit(ticks));
    await until(() => expect(seen.values).toHaveLength(1));
    const closed = new Promise((resolve) => each((socket) => socket.once('close', resolve)));
    querier.dispose();
    expect(seen.completed).toBe(true);
    expect(await closed).toBe(1000);
    expect((await failureOf(querier.commit(ticks))).message).toContain('disposed');
  });
});

it('ends up with one server subscription for each subscriber after any churn', async () => {
  const { url, drop, each, open, listeners } = await ticker();
  const querier = querierFor(url, { retryDelay: () => 0 });
  const active: ReturnType<typeof record>[] = [];
  const subscribe = () => active.push(record(querier.commit(ticks)));
  const unsubscribe = () => active.shift()?.stop();
  const turn = () => new Promise(setImmediate);
  const steps = [subscribe, unsubscribe, unsubscribe, drop, () => each((socket) => socket.close(1001))];
  for (const [step, turns] of sample(tuple(constantFrom(...steps), nat(12)), { seed: 1, numRuns: 600 })) {
    step();
    for (let count = 0; count < turns; count++) await turn();
  }
  subscribe();
  await until(() => expect([open(), listeners()]).toEqual([1, active.length]));
  expect(active.filter(({ error, completed }) => error || completed)).toEqual([]);
  querier.dispose();
  await until(() => expect(open()).toBe(0));
});
