import { defineModel, t } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { codes, refusal, serve, stored } from './support.js';

const required = t.string({ required: true });
const Line = defineModel('Line', { name: required, count: t.int() });
const fields = {
  id: t.int(),
  note: required,
  rank: t.int({ rules: { positive: (rank) => rank > 0 } }),
  price: t.decimal({ rules: { cheap: (price) => price < 1 } }),
  due: t.date({ rules: { recent: (due) => due.getFullYear() > 2000 } }),
  title: t.string(),
  tags: t.array(required, { rules: { few: (tags) => tags.length < 4 } }),
  place: t.object({ city: required, zip: t.string() }),
  lines: t.many(() => Line),
};
const Card = defineModel('Card', fields);
const row = {
  id: 1,
  note: '',
  rank: -1,
  price: '1.50',
  due: '1999-01-01T00:00:00Z',
  title: 'a',
  tags: ['a', ''],
  place: { city: '', zip: '1' },
  lines: [
    { name: 'a', count: 1 },
    { name: '', count: 2 },
  ],
};

describe('required and rules', () => {
  it.each([false, true])('let another field of a stored row that breaks them be saved (full: %s)', async (full) => {
    const server = serve([Card], { Card: [row] });
    const card = (await Card.findOne({ id: 1 }))!;
    expect(card.$state.valid).toBe(true);
    card.title = 'b';
    expect(card.validate()).toEqual([]);
    await card.save(undefined, { full });
    expect((await Card.findOne({ id: 1 }, ['title'], server.other()))!.title).toBe('b');
  });

  it('judge a changed value, until the stored one is back', () => {
    const card = stored(Card, row);
    card.assign({ note: null, rank: -2 });
    card.due!.setFullYear(1990);
    expect(codes(card.$state.issues)).toEqual(['note:required', 'rank:positive', 'due:recent']);
    card.assign({ note: '', rank: -1, due: row.due });
    expect(card.$state.issues).toEqual([]);
  });

  it('judge all of a new model, also what it copies from a stored one', () => {
    const { lines } = stored(Card, row);
    expect(codes(new Card({ note: '', lines }).$state.issues)).toEqual(['note:required', 'lines.1.name:required']);
  });

  it('pass over the unchanged members of an edited object or embedded model', () => {
    const card = stored(Card, row);
    card.place!.zip = '2';
    card.lines![1]!.count = 3;
    expect([card.$state.issues, card.lines![1]!.$state.issues]).toEqual([[], []]);
    card.lines![0]!.name = '';
    expect(codes(card.$state.issues)).toEqual(['lines.0.name:required']);
  });

  it('pass over elements that only moved, and judge those that were added', () => {
    const card = stored(Card, row);
    card.tags!.unshift('b');
    card.lines!.reverse();
    expect(card.$state.issues).toEqual([]);
    card.tags!.push('');
    card.lines!.unshift(new Line({ name: '', count: 9 }));
    expect(codes(card.$state.issues)).toEqual(['tags.3:required', 'tags:few', 'lines.0.name:required']);
  });

  it('judge a new order of an array', () => {
    const sorted = (ranks: number[]) => ranks.every((rank, index) => !index || rank >= ranks[index - 1]!);
    const Ranking = defineModel('Ranking', { id: t.int(), ranks: t.array(t.int(), { rules: { sorted } }) });
    const ranking = stored(Ranking, { id: 1, ranks: [1, 2] });
    ranking.ranks!.reverse();
    expect(codes(ranking.$state.issues)).toEqual(['ranks:sorted']);
  });

  it('judge a cascading relation once a member has edits', () => {
    const Item = defineModel('Item', { id: t.int(), count: t.int() });
    const items = t.many(() => Item, {
      cascade: true,
      rules: { small: (all) => all.every(({ count }) => count! < 5) },
    });
    const order = stored(defineModel('Order', { id: t.int(), items }), { id: 1, items: [{ id: 1, count: 7 }] });
    expect(order.$state.issues).toEqual([]);
    order.items![0]!.count = 8;
    expect(codes(order.$state.issues)).toEqual(['items:small']);
  });

  it('do not throw for a stored value under `throws`', () => {
    const card = stored(defineModel('Card', fields, { throws: true }), row);
    card.place!.zip = '2';
    card.rank = 1;
    card.rank = -1;
    expect(refusal(() => card.tags!.push(''))).toEqual(['tags.2:required']);
  });
});

describe.each([
  ['a schema', (ordered: boolean) => ordered],
  ['an asynchronous schema', (ordered: boolean) => Promise.resolve(ordered)],
])('%s', (_, verdict) => {
  const schema = z
    .object({ email: z.email(), start: z.number(), end: z.number() })
    .refine(({ start, end }) => verdict(start < end), { path: ['end'] });
  const Stay = defineModel('Stay', { id: t.int(), email: t.string(), start: t.int(), end: t.int() }, { schema });
  const load = async () => {
    serve([Stay], { Stay: [{ id: 1, email: 'nobody', start: 1, end: 5 }] });
    return (await Stay.findOne({ id: 1 }))!;
  };
  const refused = (stay: InstanceType<typeof Stay>) => stay.save().catch((error) => codes(error.issues));

  it('passes over an issue that the stored row has in an unchanged field', async () => {
    const stay = await load();
    stay.start = 2;
    await stay.save();
    expect([stay.$state.dirty, stay.$state.valid]).toEqual([false, true]);
    stay.email = 'no one';
    expect(await refused(stay)).toEqual(['email:schema']);
  });

  it('reports what an edit causes in an unchanged field', async () => {
    const stay = await load();
    stay.start = 9;
    expect(await refused(stay)).toEqual(['end:schema']);
  });
});
