import { EventEmitter, on } from 'node:events';
import { defineModel, Scope, t } from '@rxrepo/data';
import { HttpQuerier, type HttpQuerierOptions } from '@rxrepo/querier';
import { hasura } from '@rxrepo/querier/hasura';
import type { WsQuerierOptions } from '@rxrepo/querier/ws';
import { buildSchema, graphql } from 'graphql';
import { tap } from 'rxjs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { reply, scripted, until } from '../http/server.js';
import { querierFor, record, serve } from './server.js';

const Todo = defineModel('todo', { id: t.int(), title: t.string() });
const headers = { authorization: 'alice' };

/** A pushed list on a server like Hasura, which shows Alice her own rows and anyone without a token the public ones. */
async function pushedList(http: HttpQuerierOptions, ws: WsQuerierOptions) {
  const args = '(where: todo_bool_exp, order_by: [todo_order_by!], limit: Int, offset: Int)';
  const schema = buildSchema(`scalar todo_bool_exp scalar todo_order_by
    type todo { id: Int, title: String } type Count { count: Int }
    type Aggregate { aggregate: Count, nodes: [todo] } type Subscription { todo_aggregate${args}: Aggregate }
    type Query { todo${args}: [todo], todo_aggregate${args}: Aggregate }`);
  const titles: Record<string, string> = { alice: 'mine', anyone: 'public' };
  const rootFor = (user = 'anyone') => {
    const nodes = [{ id: user === 'alice' ? 1 : 2, title: titles[user] }];
    return { todo: nodes, todo_aggregate: { aggregate: { count: 1 }, nodes } };
  };
  const bus = new EventEmitter();
  const field = schema.getSubscriptionType()!.getFields().todo_aggregate!;
  field.subscribe = () => on(bus, 'change');
  field.resolve = (_, __, { user }) => rootFor(user).todo_aggregate;
  const userOf = (params: any) => new Headers(params?.headers).get('authorization') ?? undefined;
  const sockets = await serve(schema, {
    onConnect: ({ connectionParams }) => userOf(connectionParams) !== 'expired',
    context: ({ connectionParams }) => ({ user: userOf(connectionParams) }),
  });
  const { url, requests } = await scripted(async (response, { headers, body }) => {
    const rootValue = rootFor(headers.authorization);
    reply(
      200,
      await graphql({ schema, source: body.query, rootValue, variableValues: body.variables as never }),
    )(response);
  });

  const dialect = hasura();
  const socket = querierFor(sockets.url, { dialect, ...ws });
  const subscribed = vi.spyOn(socket, 'commit');
  const scope = new Scope({ queriers: [new HttpQuerier(url, { dialect, ...http }), socket] });
  const live = Todo.watchAll({}, ['title'], { scope, push: true });
  const shown = new Set<unknown>();
  const list = record(live.pipe(tap(({ result }) => result.forEach(({ title }) => shown.add(title)))));
  const shows = (title: string) =>
    until(() => expect(list.values.at(-1)!.result.map((row) => row.title)).toEqual([title]));

  /** Renames a user's row a few times, and gives the number of reads that the last change caused. */
  async function change(user: string) {
    await until(() => expect(bus.listenerCount('change')).toBeGreaterThan(0));
    let reads = 0;
    for (const count of [1, 2, 3]) {
      reads = requests.length;
      titles[user] = `${user} ${count}`;
      bus.emit('change');
      await shows(titles[user]);
    }
    return requests.length - reads;
  }
  return { ...sockets, live, list, shown, shows, change, subscribed };
}

describe('the rows in an event', () => {
  const withToken = (url: string, init: RequestInit) =>
    fetch(url, { ...init, headers: { ...Object.fromEntries(new Headers(init.headers)), ...headers } });

  it.each<[string, HttpQuerierOptions, WsQuerierOptions]>([
    ['has no token', { headers }, {}],
    ['has the token where the server does not look', { headers }, { connectionParams: headers }],
    ['lacks the token that a fetch adds', { fetch: withToken }, {}],
    ['says more than the headers', { headers }, { headers, connectionParams: { user: 'bob' } }],
  ])('only cause a read if the socket %s', async (_, http, ws) => {
    const { change, shown, shows } = await pushedList(http, ws);
    await shows('mine');
    expect(await change('alice')).toBe(1);
    expect(shown).not.toContain('public');
  });

  it('only cause a read once the user has signed in after the socket opened', async () => {
    const session: Record<string, string> = {};
    const login = { headers: () => session };
    const { change, live, shown, shows } = await pushedList(login, login);
    expect(await change('anyone')).toBe(0);
    Object.assign(session, headers);
    await live.refetch();
    await shows('mine');
    shown.clear();
    expect(await change('alice')).toBe(1);
    expect(shown).not.toContain('anyone 3');
  });

  it('only cause a read in a browser that may have signed in by a cookie', async () => {
    vi.stubGlobal('location', new URL('http://127.0.0.1'));
    onTestFinished(() => void vi.unstubAllGlobals());
    expect(await (await pushedList({}, {})).change('anyone')).toBe(1);
  });

  it.each<WsQuerierOptions>([{ headers }, { connectionParams: { headers: { Authorization: 'alice' } } }])(
    'are shown without a read under the same login (%#)',
    async (ws) => expect(await (await pushedList({ headers }, ws)).change('alice')).toBe(0),
  );
});

it('shows the error of a token that stays bad, costs nothing meanwhile, and comes back with a good one', async () => {
  const { setTimeout: start } = globalThis;
  // A live query subscribes again after two seconds.
  vi.stubGlobal('setTimeout', (run: () => void, ms: number, ...args: []) => start(run, ms === 2000 ? 5 : ms, ...args));
  onTestFinished(() => void vi.unstubAllGlobals());
  const session = { authorization: 'expired' };
  const onUnauthorized = vi.fn();
  const { list, state, subscribed, change } = await pushedList({ headers }, { headers: session, onUnauthorized });
  await until(() => expect(subscribed.mock.calls.length).toBeGreaterThan(10));
  expect(list.values.at(-1)!.error).toMatchObject({ message: expect.stringContaining('4403') });
  expect([onUnauthorized.mock.calls.length, state.attempts]).toEqual([1, 2]);

  Object.assign(session, headers);
  await change('alice');
  expect(list.values.at(-1)!.error).toBeUndefined();
});
