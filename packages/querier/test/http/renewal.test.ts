import { sgrud, type QuerierError } from '@rxrepo/data';
import type { HttpQuerierOptions } from '@rxrepo/querier';
import { buildSchema, graphql, GraphQLError } from 'graphql';
import { firstValueFrom } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { queriers } from './queriers.js';
import { drop, failureOf, ok, reply, scripted, until, type Handler } from './server.js';

const coded = (code: string, rest?: object) => ({ message: 'Expired', extensions: { code }, ...rest });
const expired = coded('UNAUTHENTICATED');
const graphqlType = { 'content-type': 'application/graphql-response+json' };

describe.each(queriers)('$name', (Querier) => {
  /** A server that gives `refusal` to the first token. */
  async function session(refusal: Handler, options?: HttpQuerierOptions, success: Handler = ok) {
    const { url, requests } = await scripted((response, received) =>
      (received.headers.authorization === 'old' ? refusal : success)(response, received),
    );
    let token = 'old';
    const onUnauthorized = vi.fn((): unknown => (token = 'new'));
    const login = { headers: () => ({ authorization: token }), onUnauthorized, ...options };
    return { url, login, requests, onUnauthorized, querier: new Querier(url, login) };
  }

  describe('an expired login', () => {
    const isUnauthorized = ({ errors, status }: QuerierError) => status === 403 || errors?.[0]?.message === 'Who?';

    it.each<[string, Handler, HttpQuerierOptions?]>([
      ["Hasura's code", reply(200, { errors: [coded('invalid-jwt')] })],
      ["Apollo Server's code from the context", reply(500, { errors: [expired] }, graphqlType)],
      ['that code in plain JSON', reply(500, { errors: [expired] })],
      ['that code in a later error', reply(400, { errors: [{ message: 'No' }, expired], data: null })],
      ['a 401 with an empty result', reply(401, { data: { ok: null } })],
      ['the option, by a message', reply(200, { errors: [{ message: 'Who?' }] }), { isUnauthorized }],
      ['the option, by a status', reply(403, ''), { isUnauthorized }],
      ['the dialect', reply(403, ''), { dialect: { ...sgrud(), isUnauthorized } }],
      ['a 401 that the option does not know', reply(401, ''), { isUnauthorized }],
    ])('is told by %s', async (_, refusal, options) => {
      for (const operation of ['{ ok }', 'mutation { ok }']) {
        const { querier, requests, onUnauthorized } = await session(refusal, options);
        expect(await firstValueFrom(querier.commit(operation))).toEqual({ ok: true });
        expect([requests.length, onUnauthorized.mock.calls.length]).toEqual([2, 1]);
      }
    });

    it.each<[string, Handler, HttpQuerierOptions?]>([
      ['another code', reply(200, { errors: [coded('FORBIDDEN')] })],
      ['a 403', reply(403, '')],
      ['a lost reply, whatever the option says', drop, { isUnauthorized: () => true }],
    ])('is not told by %s', async (_, refusal, options) => {
      const { querier, requests, onUnauthorized } = await session(refusal, options);
      await failureOf(querier.commit('mutation { ok }'));
      expect([requests.length, onUnauthorized.mock.calls.length]).toEqual([1, 0]);
    });

    it('that stays so is an error after one renewal and no retry', async () => {
      const refusal = reply(500, { errors: [expired] });
      const { querier, requests, onUnauthorized } = await session(refusal, {}, refusal);
      expect((await failureOf(querier.commit('{ ok }'))).errors).toEqual([expired]);
      expect([requests.length, onUnauthorized.mock.calls.length]).toEqual([2, 1]);
    });

    it('is renewed once for all queriers that have the same function', async () => {
      const { url, login, requests, onUnauthorized } = await session(reply(200, { errors: [expired] }));
      const renew = onUnauthorized.getMockImplementation()!;
      onUnauthorized.mockImplementation(() => until(() => expect(requests).toHaveLength(2)).then(renew));
      const replies = queriers.map((Each) => firstValueFrom(new Each(url, { ...login }).commit('{ ok }')));
      expect(await Promise.all(replies)).toEqual([{ ok: true }, { ok: true }]);
      expect(onUnauthorized).toHaveBeenCalledOnce();
    });

    it('is renewed for each instance of a class that has onUnauthorized as a method', async () => {
      const { url, requests } = await session(reply(401, ''));
      class Session {
        token = 'old';
        headers() {
          return { authorization: this.token };
        }
        async onUnauthorized() {
          await until(() => expect(requests.length).toBeGreaterThan(1));
          this.token = 'new';
        }
      }
      const replies = [1, 2].map(() => firstValueFrom(new Querier(url, new Session()).commit('{ ok }')));
      expect(await Promise.all(replies)).toEqual([{ ok: true }, { ok: true }]);
    });
  });

  describe('a mutation that meets an expired login', () => {
    const schema = buildSchema(`type Query { a: Int } type Row { id: Int, secret: Int, needed: Int! }
      type Mutation { save(open: Boolean): Row, must(open: Boolean): Row!, quiet: Row, flag: Boolean }`);

    /** Executes with graphql-js and counts the writes. Without a login, only `open` ones work, and no secret is read. */
    async function execute(operation: string, status: number, type?: Record<string, string>) {
      const state = { writes: 0 };
      const handler: Handler = async (response, { headers, body }) => {
        const signedIn = headers.authorization === 'new';
        const guard = () => (signedIn ? 1 : new GraphQLError('Expired', expired));
        const write = <T>(result: T) => (state.writes++, result);
        const save = ({ open = false }) =>
          open || signedIn ? write({ id: 1, secret: guard, needed: guard }) : guard();
        const rootValue = { save, must: save, quiet: () => write(null), flag: () => write(false) };
        const result = await graphql({ schema, source: body.query, rootValue });
        reply(signedIn ? 200 : status, result, type)(response);
      };
      const staged = await session(handler, {}, handler);
      return { ...staged, state, sent: staged.querier.commit(operation) };
    }

    describe.each([
      [200, undefined],
      [401, graphqlType],
      [500, undefined],
    ])('under status %d', (status, type) => {
      it.each([
        ['mutation { save { id } }', 1],
        ['mutation { must { id } }', 1],
        ['mutation { a: save { id } b: save { id } }', 2],
        ['mutation M($b: Boolean = true) { a: must { id } b: must @include(if: $b) { id } __typename }', 2],
        ['mutation { save { id } __typename }', 1],
        ['mutation { ...F } fragment F on Mutation { save { id } }', 1],
      ])('is sent again if nothing ran: %s', async (operation, writes) => {
        const { sent, state } = await execute(operation, status, type);
        await firstValueFrom(sent);
        expect(state.writes).toBe(writes);
      });

      it.each([
        'mutation { a: save(open: true) { id } b: save { id } }',
        'mutation { a: must(open: true) { id } b: must { id } }',
        'mutation { save { id } quiet { id } }',
        'mutation { save { id } flag must { id } }',
        'mutation { flag save { id } }',
        'mutation { save(open: true) { secret } }',
        'mutation { save(open: true) { needed } }',
        'mutation { must(open: true) { needed } }',
        'mutation { ...F must { id } } fragment F on Mutation { flag }',
      ])('fails, and renews for the next, if something ran: %s', async (operation) => {
        const { sent, state, requests, onUnauthorized } = await execute(operation, status, type);
        expect((await failureOf(sent)).errors).toMatchObject({ 0: expired });
        expect([state.writes, requests.length, onUnauthorized.mock.calls.length]).toEqual([1, 1, 1]);
      });
    });

    it('keeps its partial data if the renewal fails', async () => {
      const { sent, onUnauthorized } = await execute('mutation { flag save { id } }', 200);
      onUnauthorized.mockRejectedValue(new Error('signed out'));
      expect((await failureOf(sent)).data).toEqual({ flag: false, save: null });
    });

    it('is not sent again if a field failed for another reason', async () => {
      const errors = [
        { message: 'The mail bounced.', path: ['flag'] },
        { ...expired, path: ['save'] },
      ];
      const { querier, requests } = await session(reply(200, { data: { flag: null, save: null }, errors }));
      await failureOf(querier.commit('mutation { flag save { id } }'));
      expect(requests).toHaveLength(1);
    });

    it('is not sent again if no path says where its null came from', async () => {
      const { querier, requests } = await session(reply(200, { data: { save: null }, errors: [expired] }));
      await failureOf(querier.commit('mutation { save { id } }'));
      expect(requests).toHaveLength(1);
    });
  });
});
