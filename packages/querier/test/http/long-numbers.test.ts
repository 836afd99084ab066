import { Scope, ValidationError, defineModel, t, type Dialect } from '@rxrepo/data';
import { LocalQuerier, createSchema } from '@rxrepo/querier/local';
import { postgraphile } from '@rxrepo/querier/postgraphile';
import { supabase } from '@rxrepo/querier/supabase';
import { buildSchema, graphql, type GraphQLSchema } from 'graphql';
import { describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { querierFor, record, serve } from '../ws/server.js';
import { queriers } from './queriers.js';
import { until } from './server.js';

const Card = defineModel('Card', {
  id: t.int(),
  title: t.string(),
  doc: t.json(),
  shape: t.object({ ratio: t.json({ name: 'wide' }), note: t.string() }),
});
const LONG = ['1234567890123456789', '10000000000000000001', '0.10000000000000000001', '-1.00000000000000000001E+2'];

/** A JavaScript server cannot hold a long number, so it holds `'#1.5'` and this makes that a number in its text. */
const unquoted = (text: string) => text.replace(/"#([^"]+)"/g, '$1');

describe.each(queriers)('$name', (Querier) => {
  function connect(schema: GraphQLSchema, dialect?: Dialect, rootValue?: object) {
    const writes: any[] = [];
    const fetch = async (_: string, { body }: RequestInit) => {
      const { query: source, variables: variableValues } = JSON.parse(body as string);
      if (source.startsWith('mutation')) writes.push(variableValues.entity);
      const text = JSON.stringify(await graphql({ schema, source, variableValues, rootValue }));
      return new Response(unquoted(text), { headers: { 'content-type': 'application/json' } });
    };
    return { writes, scope: new Scope({ queriers: [new Querier('/graphql', { fetch, dialect })] }) };
  }

  async function load(row: object) {
    const { writes, scope } = connect(createSchema([Card], { data: { Card: [{ id: 1, title: 'a', ...row }] } }));
    return { writes, scope, card: (await Card.findOne({ id: 1 }, undefined, { scope }))! };
  }

  async function expectRefusal(card: InstanceType<typeof Card>, path = 'doc') {
    const error = await card.save().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ValidationError);
    expect(error.message).toMatch(new RegExp(`^Card\\.${path}: \\D+Replace or remove that number\\D+$`));
    expect(card.$state.changed).toEqual([path]);
  }

  describe.each(LONG)('the JSON number %s', (numeral) => {
    const doc = { list: [{ ref: `#${numeral}` }], seen: false };

    it('refuses an edit beside it, wherever it moves, until it is replaced', async () => {
      const { card, writes } = await load({ doc });
      card.doc.seen = true;
      await expectRefusal(card);
      card.doc = { moved: card.doc.list[0].ref };
      await expectRefusal(card);
      expect(writes).toEqual([]);
      card.doc.moved = numeral;
      await card.save();
      card.doc.seen = true;
      await card.save();
      expect(writes.at(-1)).toEqual({ id: 1, doc: { moved: numeral, seen: true } });
    });

    it('is left out of a full save', async () => {
      const { card, writes } = await load({ doc, shape: { note: 'a' } });
      await card.save(undefined, { full: true });
      expect(Object.keys(writes[0])).toEqual(['id', 'title', 'shape']);
    });

    it('is guarded as a member of an object', async () => {
      const { card } = await load({ shape: { wide: `#${numeral}`, note: 'a' } });
      card.shape!.note = 'b';
      await expectRefusal(card, 'shape');
    });

    it('is guarded when its rounded form was known before', async () => {
      const { scope } = connect(createSchema([Card], { data: { Card: [{ id: 1, doc }] } }));
      const card = Card.hydrate({ id: 1, doc: JSON.parse(unquoted(JSON.stringify(doc))) }, { scope });
      await card.find();
      Card.hydrate(card.serialize()!, { scope });
      card.doc.seen = true;
      await expectRefusal(card);
    });

    it('is guarded when it comes over a socket', async () => {
      const schema = buildSchema('scalar JSON type Query { doc: JSON } type Subscription { doc: JSON }');
      schema.getSubscriptionType()!.getFields().doc!.subscribe = async function* () {
        yield await Promise.resolve({ doc });
      };
      const { url } = await serve(schema);
      class Unquoting extends WebSocket {
        override emit(event: string, ...args: any[]) {
          return event === 'message' ? super.emit(event, unquoted(String(args[0])), false) : super.emit(event, ...args);
        }
      }
      const scope = new Scope({ queriers: [new LocalQuerier([Card]), querierFor(url, { webSocketImpl: Unquoting })] });
      const card = Card.hydrate({ id: 1 }, { scope });
      record(card.commit('subscription{doc}'));
      await until(() => expect(card.doc).toBeDefined());
      card.doc.seen = true;
      await expectRefusal(card);
    });

    it.each([
      ['PostGraphile', postgraphile({ version: 4 })],
      ['Supabase', supabase()],
    ])('is guarded in the JSON text of %s', async (_, dialect) => {
      const schema = buildSchema(`scalar JSON type Card { id: Int, doc: JSON }
      type Edge { node: Card } type Cards { edges: [Edge] } input IntFilter { eq: Int } input CardFilter { id: IntFilter }
      type Query { cardById(id: Int): Card, cardCollection(filter: CardFilter, first: Int): Cards }`);
      const node = { id: 1, doc: `{"ref": ${numeral}}` };
      const { scope } = connect(schema, dialect, { cardById: node, cardCollection: { edges: [{ node }] } });
      const card = (await Card.findOne({ id: 1 }, ['doc'], { scope }))!;
      card.doc.seen = true;
      await expectRefusal(card);
    });
  });

  it('finds a long number at any offset in the reply', async () => {
    for (let length = 0; length < 17; length++) {
      const { card } = await load({ doc: ['x'.repeat(length), '#9.000000000000001', '#8.000000000000001'] });
      card.doc.push(1);
      await expectRefusal(card);
    }
  });

  it('saves beside numbers that round-trip, however they are spelled, and beside digits in text', async () => {
    const numerals = ['6.02e23', '602000000000000000000000', '0.30000000000000004', '1.50000000000000000000', '1e19'];
    const texts = LONG.flatMap((numeral) => [numeral, `ref: ${numeral}`]);
    const { card, writes } = await load({ doc: [...numerals.map((numeral) => `#${numeral}`), ...texts] });
    card.doc.push(true);
    await card.save();
    expect(writes[0].doc).toEqual([...numerals.map(Number), ...texts, true]);
  });

  it('saves once the long number is removed, although an exact one equals its rounded form', async () => {
    const { card, writes } = await load({ doc: { long: '#0.10000000000000000001', short: 0.1 } });
    delete card.doc.short;
    await expectRefusal(card);
    card.doc = { short: 0.1 };
    await card.save();
    expect(writes[0].doc).toEqual({ short: 0.1 });
  });

  it('goes by the number itself after a hydrate or a snapshot', async () => {
    const { scope } = await load({ doc: { ref: '#1234567890123456789' } });
    const restored = new Scope({ queriers: [new LocalQuerier([Card])] });
    restored.restore(scope.snapshot());
    for (const row of [{ id: 1 }, { id: 2, doc: { ref: 2 ** 60 } }]) {
      const card = Card.hydrate(row, { scope: restored });
      card.doc.seen = true;
      await expectRefusal(card);
    }
  });
});
